import { code, listOf } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-conflict',
  category: 'canonical',
  severity: 'error',
  title: 'Canonicals disagree',
  why: 'If a page has several different canonicals, Google may ignore them all.',
  source: SOURCES.canonical,
  fix: 'Keep one canonical, and remove the others from the layout, plugins or headers.',
  impact: 7,
  effort: 3,
  reads: ['canonicals', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'content',
  check(page, { site, report }) {
    const targets = [...new Set(page.canonicals.flatMap(({ target }) => target ?? []))];
    if (targets.length < 2) return;
    report({
      message: `Canonicals disagree: ${listOf(targets.map((target) => code(target)))}`,
      markup: correctCanonical(page, site),
      evidence: { added: ['canonical'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a header that agrees with the tag',
        site: { '/about': { headers: { link: '<https://example.com/about>; rel="canonical"' } } },
      },
    ],
    fail: [
      {
        name: 'one from the layout and one from the page',
        site: { '/about': { head: '<link rel="canonical" href="https://example.com/">' } },
        message: 'Canonicals disagree: `/` and `/about`',
      },
    ],
  },
});
