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
  fix: 'Choose the original page, and point every canonical in the loop at it.',
  impact: 8,
  effort: 2,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'ogUrl'],
  scope: 'html',
  check(page, { site, report }) {
    const loop = page.shutOut ? undefined : canonicalLoop(page, site);
    if (!loop) return;
    report({
      message: `Canonicals run in a loop: ${loop.map((path) => code(path)).join(' → ')}`,
      group: loop.toSorted()[0],
      markup: correctCanonical(page, site),
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that points to its original',
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'two pages that point to each other',
        site: {
          '/a': { canonical: 'https://example.com/b' },
          '/b': { canonical: 'https://example.com/a' },
        },
        message: '`/a` → `/b` → `/a`',
      },
    ],
  },
});
