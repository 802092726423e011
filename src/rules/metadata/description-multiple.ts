import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'description-multiple',
  category: 'metadata',
  severity: 'warning',
  title: 'Page has several meta descriptions',
  why: 'A search engine may use any of the descriptions, or join them.',
  source: SOURCES.snippet,
  fix: 'Keep one meta description; the layout and the page may each be adding one.',
  impact: 3,
  effort: 2,
  reads: ['descriptions'],
  scope: 'content',
  check({ html: { descriptions } }, { report }) {
    if (descriptions.length > 1)
      report({ message: `Page has ${descriptions.length} meta descriptions` });
  },
  examples: {
    pass: [
      {
        name: 'a description for social cards beside it',
        site: { '/about': { head: '<meta name="twitter:description" content="Hello">' } },
      },
    ],
    fail: [
      {
        name: 'two descriptions',
        site: { '/about': { head: '<meta name="description" content="Hello">' } },
      },
    ],
  },
});
