import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'nosnippet',
  category: 'indexing',
  severity: 'notice',
  escalates: true,
  title: 'Page forbids a snippet',
  why: 'The page’s search result shows a title and no text.',
  source: SOURCES.robotsMeta,
  fix: 'Consider removing the rule, and marking private passages with `data-nosnippet` instead.',
  impact: 6,
  effort: 1,
  reads: [],
  scope: 'content',
  check({ directives, before }, { report }) {
    if (!directives.nosnippet || directives.noindex) return;
    const lost = before?.indexable && !before.directives.nosnippet;
    report({
      message: `Page ${lost ? 'now ' : ''}forbids a snippet`,
      lost,
      fix: lost
        ? 'Remove `nosnippet` or `max-snippet:0` from the robots meta tag or header.'
        : undefined,
      evidence: { added: ['nosnippet', 'max-snippet'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a snippet of any length',
        site: { '/about': { head: '<meta name="robots" content="max-snippet:-1">' } },
      },
    ],
    fail: [
      {
        name: 'a snippet length of zero',
        before: { '/about': {} },
        site: { '/about': { head: '<meta name="robots" content="max-snippet:0">' } },
        severity: 'error',
      },
    ],
  },
});
