import { defineRule } from '../rule.js';
import { FIXES, overLimit } from './shared.js';

export default defineRule({
  id: 'cls-poor',
  category: 'browser',
  severity: 'warning',
  title: 'Layout shifts while loading',
  why: 'Google rates a Cumulative Layout Shift over 0.25 as poor, and up to 0.1 as good.',
  source: 'https://web.dev/articles/cls',
  fix: FIXES.cls,
  impact: 6,
  effort: 3,
  options: { max: 0.25 },
  needs: ['vitals'],
  gates: false,
  budget: 'cls',
  consequenceOf: ['vitals-regressed'],
  reads: ['vitals'],
  scope: 'html',
  check(page, { options, budget, report }) {
    const problem = overLimit(page, 'cls', options.max, budget);
    if (problem) report(problem);
  },
  examples: {
    pass: [{ name: 'one bad load in three', site: { '/': { vitals: { cls: [0, 0.02, 0.6] } } } }],
    fail: [
      {
        name: 'a poor median',
        site: { '/': { vitals: { cls: [0.4, 0.4, 0.4] } } },
        message: 'CLS is 0.4',
      },
    ],
  },
});
