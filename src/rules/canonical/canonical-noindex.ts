import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalChain } from './shared.js';

export default defineRule({
  id: 'canonical-noindex',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical points to a noindex page',
  why: 'The canonical asks Google to index a page that has a noindex, so Google may show neither page.',
  source: SOURCES.canonical,
  fix: 'Point the canonical at an indexable page, or remove that page’s noindex.',
  impact: 8,
  effort: 2,
  deindexes: true,
  consequenceOf: ['noindex', 'site-unindexable'],
  explains: ['canonical'],
  reads: [],
  sourceHints: { topic: 'canonical' },
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    if (!chain?.end?.directives.noindex) return;
    report({
      message: `Canonical points to ${code(chain.target)}, which says noindex`,
      target: chain.target,
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy of an indexable page',
        site: { '/a': {}, '/copy': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'a copy of a noindex page',
        site: {
          '/a': { head: '<meta name="robots" content="noindex">' },
          '/copy': { canonical: 'https://example.com/a' },
        },
      },
    ],
  },
});
