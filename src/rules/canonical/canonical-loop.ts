import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalLoop, correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-loop',
  category: 'canonical',
  severity: 'error',
  title: 'Canonicals run in a loop',
  why: 'No page in the loop claims to be the original, so Google has to guess.',
  source: SOURCES.canonical,
  fix: 'Pick the original, and make every canonical in the loop name it.',
  impact: 8,
  effort: 2,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'ogUrl'],
  scope: 'html',
  check(page, { site, report }) {
    const circle = page.shutOut ? undefined : canonicalLoop(page, site);
    if (!circle) return;
    report({
      message: `Canonicals run in a loop: ${circle.map((path) => code(path)).join(' → ')}`,
      group: circle.toSorted()[0],
      markup: correctCanonical(page, site),
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that names its original',
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'two pages that name each other',
        site: {
          '/a': { canonical: 'https://example.com/b' },
          '/b': { canonical: 'https://example.com/a' },
        },
        message: '`/a` → `/b` → `/a`',
      },
    ],
  },
});
