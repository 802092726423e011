import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'heading-empty',
  category: 'content',
  severity: 'notice',
  title: 'A heading is empty',
  why: 'Screen readers announce a heading, and then have nothing to say.',
  source: SOURCES.headings,
  fix: 'Give the heading text, or leave its tag out when there is none.',
  impact: 1,
  effort: 2,
  reads: ['headings'],
  scope: 'content',
  check({ html, h1 }, { report }) {
    for (const { level, text } of html.headings) {
      // A page whose only h1 is empty is missing it.
      if (!text && (level > 1 || h1))
        report({ message: `Consider removing the empty h${level}`, subject: `h${level}` });
    }
  },
  examples: {
    pass: [
      {
        name: 'an image with alt text',
        site: { '/a': { body: '<h2><img src="/social.png" alt="Partners"></h2>' } },
      },
    ],
    fail: [{ name: 'an unfilled subtitle', site: { '/a': { body: '<h2> </h2>' } } }],
  },
});
