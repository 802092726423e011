import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'render-failed',
  category: 'browser',
  severity: 'warning',
  title: 'Page could not be rendered',
  why: 'If Google cannot render a page, it indexes only the raw HTML. crawlgate also checks the raw HTML in that case.',
  source: SOURCES.javascript,
  fix: 'Open the page with the browser’s console, and fix whatever hangs or crashes. If the page is only slow, raise `render-timeout`.',
  impact: 7,
  effort: 6,
  needs: ['rendered'],
  reads: [],
  scope: 'content',
  check({ resource: { rendering }, isShell }, { report }) {
    const why = rendering?.failure;
    if (why)
      report({
        message: `Page could not be rendered: ${why}`,
        group: why,
        wrecksPage: isShell,
      });
  },
  examples: {
    pass: [{ name: 'a page that renders', site: { '/app': { rendered: {} } } }],
    fail: [
      {
        name: 'a crash',
        site: { '/app': { rendered: 'it crashed its tab' } },
        message: 'it crashed its tab',
      },
    ],
  },
});
