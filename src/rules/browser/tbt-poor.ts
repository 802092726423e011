import { defineRule } from '../rule.js';
import { FIXES, overLimit } from './shared.js';

export default defineRule({
  id: 'tbt-poor',
  category: 'browser',
  severity: 'warning',
  title: 'Scripts block the page while it loads',
  why: 'A busy page cannot respond to a tap. Lab tests measure Total Blocking Time instead of INP, because INP needs a real user.',
  source: 'https://web.dev/articles/tbt',
  fix: FIXES.tbt,
  impact: 5,
  effort: 7,
  options: { mobile: 600, desktop: 350 },
  needs: ['vitals'],
  gates: false,
  budget: 'tbt',
  consequenceOf: ['vitals-regressed'],
  reads: ['vitals'],
  scope: 'html',
  check(page, { options, budget, report }) {
    const problem = overLimit(
      page,
      'tbt',
      options[page.resource.vitals?.profile ?? 'mobile'],
      budget,
    );
    if (problem) report(problem);
  },
  examples: {
    pass: [{ name: 'one bad load in three', site: { '/': { vitals: { tbt: [100, 150, 900] } } } }],
    fail: [
      {
        name: 'a poor median',
        site: { '/': { vitals: { tbt: [800, 900, 950] } } },
        message: 'TBT is 900 ms',
      },
    ],
  },
});
