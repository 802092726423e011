import { code } from '../../config/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalTrail } from './shared.js';

export default defineRule({
  id: 'canonical-noindex',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical names a noindex page',
  why: 'The page gives way to one that refuses the index, so neither may be shown.',
  source: SOURCES.canonical,
  fix: 'Point the canonical at an indexable page, or remove that page’s noindex.',
  impact: 8,
  effort: 2,
  deindexes: true,
  consequenceOf: ['noindex', 'site-unindexable'],
  explains: ['canonical'],
  reads: [],
  scope: 'html',
  check(page, { site, report }) {
    const trail = page.shutOut ? undefined : canonicalTrail(page, site);
    if (!trail?.end?.directives.noindex) return;
    report({
      message: `Canonical names ${code(trail.target)}, which says noindex`,
      target: trail.target,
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
        name: 'a copy of a page that is left out',
        site: {
          '/a': { head: '<meta name="robots" content="noindex">' },
          '/copy': { canonical: 'https://example.com/a' },
        },
      },
    ],
  },
});
