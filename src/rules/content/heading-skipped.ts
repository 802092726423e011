import { quoted } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'heading-skipped',
  category: 'content',
  severity: 'notice',
  title: 'A heading level is skipped',
  why: 'Search engines do not mind, but people who move by headings lose the outline.',
  source: SOURCES.headings,
  fix: 'Go down one level at a time, and set the size with CSS.',
  impact: 1,
  effort: 3,
  reads: ['headings'],
  scope: 'content',
  check({ html: { headings } }, { report }) {
    // What comes before the main heading is the layout's.
    const start = headings.findIndex(({ level }) => level === 1);
    if (start < 0) return;
    let above = 1;
    for (const { level, text, chrome } of headings.slice(start)) {
      // A menu or footer has an outline of its own.
      if (chrome) continue;
      if (level > above + 1) {
        return report({
          message: 'Consider heading levels that go down one at a time',
          fix: `Make the h${level} ${quoted(text, 40)} an h${above + 1}.`,
        });
      }
      above = level;
    }
  },
  examples: {
    pass: [
      { name: 'a sidebar', site: { '/a': { body: '<aside><h4>Related</h4></aside>' } } },
      {
        name: 'a jump back up',
        site: { '/a': { body: '<h2>A</h2><h3>B</h3><h4>C</h4><h2>D</h2>' } },
      },
    ],
    fail: [{ name: 'an h3 under the h1', site: { '/a': { body: '<h3>Details</h3>' } } }],
  },
});
