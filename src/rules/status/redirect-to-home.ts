import { pageKey } from '../model/paths.js';
import { trailFrom } from '../model/redirects.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-to-home',
  category: 'status',
  severity: 'warning',
  title: 'Page redirects to the home page',
  why: 'Google may treat a redirect to an unrelated page as a soft 404, so the old page’s standing is lost.',
  source: SOURCES.siteMove,
  fix: 'Redirect it to the page that replaces it, or answer 410 if none does.',
  impact: 6,
  effort: 3,
  scope: 'url',
  check(page, { site, report }) {
    const end = trailFrom(page, site)?.end;
    if (!end || end !== site.home) return;
    // Other names for the home page rightly lead there.
    if (
      /^(?:\/[a-z]{2}(?:-\w+)?)?(?:\/home|\/index|\/default|\/page\/1)?(?:\.\w+)?(?:\?.*)?$/i.test(
        pageKey(page.path),
      )
    )
      return;
    if (
      (page.before && page.before === end.before) ||
      pageKey(end.path).startsWith(pageKey(page.path))
    )
      return;
    // A guarded page sends visitors away for now, which says nothing of where it went.
    if (!page.redirect?.permanent && !page.before?.indexable) return;
    report({ message: 'Page redirects to the home page' });
  },
  examples: {
    pass: [
      { name: 'another name for the home page', site: { '/index.html': { redirect: '/' } } },
      { name: 'a guarded page', site: { '/account': { redirect: '/', status: 302 } } },
    ],
    fail: [
      {
        name: 'an article sent to the home page',
        before: { '/guide': {} },
        site: { '/guide': { redirect: '/' } },
      },
    ],
  },
});
