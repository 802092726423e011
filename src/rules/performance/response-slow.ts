import { defineRule } from '../rule.js';

export default defineRule({
  id: 'response-slow',
  category: 'performance',
  severity: 'notice',
  title: 'Page is slow to answer',
  why: 'Nothing can be shown before the first byte, and Google crawls a slow host less. This is one reading, taken during a crawl.',
  source: 'https://web.dev/articles/ttfb',
  fix: 'Cache or prerender the page.',
  impact: 4,
  effort: 6,
  options: { milliseconds: 1800 },
  hostBound: true,
  reads: ['ms'],
  scope: 'content',
  check({ resource: { ms = 0 } }, { site, options, report }) {
    if (site.snapshot.site.host !== 'remote' || ms <= options.milliseconds) return;
    report({
      message: `Consider speeding up a page that took over ${options.milliseconds} ms to answer`,
      unstable: true,
    });
  },
  examples: {
    pass: [
      { name: 'a development server', url: 'http://localhost:3000/', site: { '/': { ms: 5000 } } },
    ],
    fail: [{ name: 'a slow page', site: { '/search': { ms: 2500 } } }],
  },
});
