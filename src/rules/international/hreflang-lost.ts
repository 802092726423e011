import { isOnSite } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangCodeError, hreflangTag, translated } from './shared.js';

export default defineRule({
  id: 'hreflang-lost',
  category: 'international',
  severity: 'warning',
  title: 'hreflang links were removed',
  why: 'Visitors may be shown the page in another language than theirs.',
  source: SOURCES.hreflang,
  fix: 'Restore the hreflang links.',
  impact: 7,
  effort: 2,
  escalates: true,
  consequenceOf: ['sitemap-missing', 'sitemap-invalid', 'content-needs-javascript'],
  needsBaseline: true,
  reads: ['alternates', 'lang', 'streamed'],
  scope: 'content',
  check(page, { site, report }) {
    const { before } = page;
    if (!before?.indexable || !page.indexable || !site.before) return;
    const now = alternatesOf(page, site);
    for (const { lang, target, place } of alternatesOf(before, site.before)) {
      if (!target || target === before.path || lang.toLowerCase() === 'x-default') continue;
      // A sitemap that went unread may hold the link, whether or not it did before.
      const unread =
        place === 'sitemap'
          ? !site.has('all-sitemaps')
          : site.has('sitemaps') && !site.has('all-sitemaps');
      if (unread || (place === 'body' && !before.html?.streamed)) continue;
      const { end } = site.follow(target);
      if (
        now.some(
          (each) =>
            each.lang.toLowerCase() === lang.toLowerCase() ||
            each.target === target ||
            each.target === end?.path,
        )
      )
        continue;
      // A translation that was withdrawn rightly takes its link along.
      const remains = isOnSite(target)
        ? end?.indexable &&
          end !== page &&
          end.html?.lang === site.before.follow(target).end?.html?.lang
        : now.length === 0;
      if (!remains || hreflangCodeError(lang)) continue;
      report({
        message:
          now.length === 0 ? 'hreflang links were removed' : `hreflang ${code(lang)} was removed`,
        subject: lang.toLowerCase(),
        group: now.length === 0 ? '' : lang,
        lost: true,
        fix: place === 'sitemap' ? 'Restore the hreflang links in the sitemap.' : undefined,
        markup: place === 'sitemap' ? undefined : hreflangTag(lang, end?.path ?? target, site),
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a translation that was withdrawn',
        before: translated(),
        site: { '/en': {}, '/de': { status: 410 } },
      },
    ],
    fail: [
      {
        name: 'a layout without the links',
        before: translated(),
        site: { '/en': {}, '/de': { lang: 'de' } },
        severity: 'error',
      },
    ],
  },
});
