import { redirectChainFrom } from '../../site/redirects.js';
import { isHomePath, pageKey } from '../../url/paths.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-to-home',
  category: 'status',
  severity: 'warning',
  title: 'Page redirects to the home page',
  why: 'Google may treat a redirect to an unrelated page as a soft 404, so the old page’s ranking is lost.',
  source: SOURCES.siteMove,
  fix: 'Redirect it to the page that replaces it, or return 410 if none does.',
  impact: 6,
  effort: 3,
  explains: ['redirect-to-home'],
  escalates: true,
  deindexes: true,
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    if (site.lossOf(page) === 'redirect-to-home') {
      report({ message: 'Page now redirects to the home page', lost: true, wrecksPage: true });
      return;
    }
    const end = redirectChainFrom(page, site)?.end;
    // A temporary redirect often only sends visitors away until they sign in.
    if (!end || end !== site.home || !page.redirect?.permanent) return;
    const isHomeItself =
      isHomePath(page.path) ||
      pageKey(end.path).startsWith(pageKey(page.path)) ||
      site.outcomes.get(page.path)?.state === 'moved';
    if (!isHomeItself) report({ message: 'Page redirects to the home page' });
  },
  examples: {
    pass: [
      { name: 'another name for the home page', site: { '/index.html': { redirect: '/' } } },
      { name: 'a page that needs a login', site: { '/account': { redirect: '/', status: 302 } } },
    ],
    fail: [
      {
        name: 'an article sent to the home page',
        before: { '/guide': {} },
        site: { '/guide': { redirect: '/' } },
        severity: 'error',
      },
      { name: 'an old link that leads to the home page', site: { '/guide': { redirect: '/' } } },
    ],
  },
});
