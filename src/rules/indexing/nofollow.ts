import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'nofollow',
  category: 'indexing',
  severity: 'notice',
  escalates: true,
  title: 'Page says nofollow',
  why: 'Google follows none of the page’s links, not even links to your own pages.',
  source: SOURCES.robotsMeta,
  fix: 'Consider removing the nofollow, and marking single links with `rel="nofollow"` instead.',
  impact: 6,
  effort: 1,
  sourceHints: { topic: 'indexing', line: 'directive' },
  reads: [],
  scope: 'content',
  check({ directives, before }, { report }) {
    // A nofollow next to a noindex is part of the same decision, so it is not reported separately.
    if (!directives.nofollow || directives.noindex) return;
    const lost = before?.indexable && !before.directives.nofollow;
    report({
      message: `Page ${lost ? 'now ' : ''}says nofollow`,
      lost,
      fix: lost ? 'Remove the nofollow from the robots meta tag or header.' : undefined,
      evidence: { added: ['nofollow'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'links that may be followed',
        site: { '/about': { head: '<meta name="robots" content="index, follow">' } },
      },
    ],
    fail: [
      {
        name: 'a new nofollow',
        before: { '/about': {} },
        site: { '/about': { head: '<meta name="robots" content="nofollow">' } },
        severity: 'error',
      },
    ],
  },
});
