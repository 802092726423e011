import { failureOfChain } from '../../site/redirects.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalMarkup, canonicalChain } from './shared.js';

export default defineRule({
  id: 'canonical-redirect',
  category: 'canonical',
  severity: 'warning',
  title: 'Canonical points to a redirect',
  why: 'The canonical and the redirect disagree about which URL is the original, so Google may trust neither.',
  source: SOURCES.canonical,
  fix: 'Point the canonical at the URL where the redirect ends.',
  impact: 5,
  effort: 2,
  consequenceOf: ['page-moved'],
  reads: ['canonicals', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    if (!chain?.last || chain.hops.length === 0 || failureOfChain(chain)) return;
    const redirectsBack = chain.end === page;
    report({
      message: `Canonical points to ${code(chain.target)}, which redirects ${redirectsBack ? 'back to the page' : `to ${code(chain.last)}`}`,
      target: chain.target,
      markup: canonicalMarkup(page, chain.last, site),
    });
  },
  examples: {
    pass: [{ name: 'a canonical that does not redirect', site: { '/about/': {} } }],
    fail: [
      {
        name: 'a canonical without the slash that the host adds',
        site: {
          '/about/': { canonical: 'https://example.com/about' },
          '/about': { redirect: '/about/', linked: false },
        },
        message: 'redirects back to the page',
      },
    ],
  },
});
