import { code } from '../../util/words.js';
import { stableNameOf } from '../loaded-files.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'render-blocking',
  category: 'performance',
  severity: 'notice',
  title: 'A script blocks the first paint',
  why: 'A browser shows nothing until it has fetched and run every synchronous script in the head.',
  source: 'https://developer.chrome.com/docs/lighthouse/performance/render-blocking-resources',
  fix: 'Add `defer` to the script, or inline it if it must run before the first paint.',
  impact: 3,
  effort: 3,
  travels: true,
  reads: ['assets'],
  scope: 'content',
  check({ html }, { site, report }) {
    for (const { kind, target, blocking } of html.assets) {
      if (kind !== 'script' || !blocking) continue;
      const subject = stableNameOf(target, site);
      report({
        message: `Consider deferring the script ${code(subject)}`,
        subject,
        evidence: { added: [target] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a module and a stylesheet',
        site: {
          '/': {
            head: '<script type="module" src="/a.js"></script><link rel="stylesheet" href="/a.css">',
          },
          '/a.js': '',
          '/a.css': '',
        },
      },
    ],
    fail: [
      {
        name: 'a plain script in the head',
        site: { '/': { head: '<script src="/a.js"></script>' }, '/a.js': '' },
      },
    ],
  },
});
