import { defineRule } from '../rule.js';
import { FIXES, overLimit } from './shared.js';

export default defineRule({
  id: 'lcp-poor',
  category: 'browser',
  severity: 'warning',
  title: 'Largest content paints late',
  why: 'Google rates a Largest Contentful Paint over 4 s as poor, and up to 2.5 s as good.',
  source: 'https://web.dev/articles/lcp',
  fix: FIXES.lcp,
  impact: 6,
  effort: 6,
  options: { milliseconds: 4000 },
  needs: ['vitals'],
  gates: false,
  budget: 'lcp',
  consequenceOf: ['vitals-regressed'],
  reads: ['vitals'],
  scope: 'html',
  check(page, { options, budget, report }) {
    const problem = overLimit(page, 'lcp', options.milliseconds, budget);
    if (problem) report(problem);
  },
  examples: {
    pass: [
      { name: 'one bad load in three', site: { '/': { vitals: { lcp: [2000, 2100, 9000] } } } },
    ],
    fail: [
      {
        name: 'a poor median',
        site: { '/': { vitals: { lcp: [4400, 4500, 4600] } } },
        message: 'LCP is 4.5 s',
      },
    ],
  },
});
