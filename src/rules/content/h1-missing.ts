import { draftH1 } from '../drafts.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'h1-missing',
  category: 'content',
  severity: 'warning',
  escalates: true,
  title: 'Main heading is missing',
  why: 'Google uses the main heading when it writes a search result’s title, and screen readers jump to it.',
  source: SOURCES.title,
  fix: 'Mark the page’s main heading as an h1.',
  impact: 4,
  effort: 2,
  consequenceOf: ['content-needs-javascript', 'content-lost'],
  sourceHints: { topic: 'heading', removed: 'tag' },
  reads: ['headings'],
  scope: 'content',
  check(page, { report }) {
    if (page.h1) return;
    const text = page.before?.h1;
    report(
      text
        ? {
            message: 'Main heading (h1) was removed',
            lost: true,
            fix: 'Restore the h1.',
            markup: [{ element: 'h1', text }],
          }
        : {
            message: `Main heading (h1) is ${page.html.headings.some(({ level }) => level === 1) ? 'empty' : 'missing'}`,
            markup: draftH1(page),
          },
    );
  },
  examples: {
    pass: [
      {
        name: 'a logo as the heading',
        site: { '/about': { h1: null, body: '<h1><img src="/social.png" alt="Example"></h1>' } },
      },
    ],
    fail: [
      { name: 'a page that never had one', site: { '/about': { h1: null } } },
      {
        name: 'a heading that became an h2',
        before: { '/about': {} },
        site: { '/about': { h1: null, body: '<h2>About</h2>' } },
        severity: 'error',
      },
    ],
  },
});
