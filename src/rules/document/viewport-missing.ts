import { metaTag } from '../../page/markup.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'viewport-missing',
  category: 'document',
  severity: 'warning',
  escalates: true,
  title: 'Viewport tag is missing',
  why: 'Phones show the page at desktop width, and Google indexes the mobile version of a page.',
  source: SOURCES.specialTags,
  fix: 'Add a viewport meta tag to the head.',
  impact: 6,
  effort: 1,
  sourceHints: { topic: 'viewport', removed: 'tag' },
  reads: ['viewport'],
  scope: 'content',
  check({ html, before }, { report }) {
    if (html.viewport) return;
    const earlier = before?.html?.viewport;
    report({
      message: earlier ? 'Viewport tag was removed' : 'Viewport tag is missing',
      lost: Boolean(earlier),
      fix: earlier ? 'Restore the viewport meta tag.' : undefined,
      markup: [metaTag('viewport', earlier || 'width=device-width, initial-scale=1')],
    });
  },
  examples: {
    pass: [{ name: 'the usual tag', site: { '/about': { viewport: 'width=device-width' } } }],
    fail: [
      { name: 'a page that never had one', site: { '/about': { viewport: null } } },
      {
        name: 'a page that lost it',
        before: { '/about': {} },
        site: { '/about': { viewport: null } },
        severity: 'error',
      },
    ],
  },
});
