import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'title-multiple',
  category: 'metadata',
  severity: 'warning',
  title: 'Page has several titles',
  why: 'Browsers show the first title, but a search engine may use any of them.',
  source: SOURCES.title,
  fix: 'Keep one title element; the layout and the page may each be adding one.',
  impact: 4,
  effort: 2,
  reads: ['titles'],
  scope: 'content',
  check({ html: { titles } }, { report }) {
    if (titles.length > 1)
      report({ message: `Page has ${titles.length} titles`, evidence: { added: ['<title'] } });
  },
  examples: {
    pass: [
      {
        name: 'an icon with a title of its own',
        site: { '/about': { body: '<svg><title>Logo</title></svg>' } },
      },
    ],
    fail: [{ name: 'two titles', site: { '/about': { head: '<title>Example</title>' } } }],
  },
});
