import type { Page } from '../../site/page.js';
import { failureOfChain } from '../../site/redirects.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangTag, translated, hreflang } from './shared.js';

function stateOf({ redirect, blockedBy, shutOut, isCopy }: Page): string | undefined {
  if (redirect) return 'redirects';
  if (shutOut) return blockedBy ? 'robots.txt blocks' : 'says noindex';
  return isCopy ? 'has another canonical' : undefined;
}

export default defineRule({
  id: 'hreflang-noncanonical',
  category: 'international',
  severity: 'warning',
  title: 'hreflang points to a page that is not indexed',
  why: 'Google does not show a redirect, a copy or a noindex page in its results.',
  source: SOURCES.hreflang,
  fix: 'Point the link at the translation’s canonical URL.',
  impact: 5,
  effort: 3,
  travels: true,
  consequenceOf: [
    'site-unindexable',
    'noindex',
    'robots-blocked',
    'canonical-to-home',
    'canonical-origin-changed',
    'canonical-elsewhere',
    'page-moved',
    'canonical-redirect',
    'redirect-to-home',
    'page-lost',
  ],
  reads: ['alternates'],
  scope: 'content',
  check(page, { site, report }) {
    if (!page.indexable) return;
    for (const { lang, target } of alternatesOf(page, site)) {
      const other = site.page(target);
      // The x-default URL may redirect each visitor to their own language.
      if (!other || (other.redirect && lang.toLowerCase() === 'x-default')) continue;
      const chain = site.follow(other.path);
      const state = stateOf(other);
      if (!state || failureOfChain(chain)) continue;
      const canonicalPage = site.page(chain.end?.canonical) ?? chain.end;
      report({
        message: `hreflang ${code(lang)} points to a URL that ${state}`,
        subject: other.path,
        target: other.path,
        group: `${lang} ${state}`,
        fix: other.shutOut ? `Let ${code(other.path)} be indexed, or remove the link.` : undefined,
        markup:
          canonicalPage?.indexable && canonicalPage !== page
            ? hreflangTag(lang, canonicalPage.path, site)
            : undefined,
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a default that redirects',
        site: {
          ...translated(hreflang('x-default', '/start')),
          '/start': { redirect: '/en', status: 302 },
        },
      },
    ],
    fail: [
      {
        name: 'a redirect',
        site: { ...translated(hreflang('de-AT', '/at')), '/at': { redirect: '/de' } },
        message: 'redirects',
      },
      {
        name: 'a translation whose canonical points to the original',
        site: { ...translated(), '/de': { canonical: 'https://example.com/en' } },
        message: 'has another canonical',
      },
    ],
  },
});
