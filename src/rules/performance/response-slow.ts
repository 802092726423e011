import { defineRule } from '../rule.js';

export default defineRule({
  id: 'response-slow',
  category: 'performance',
  severity: 'notice',
  title: 'Page responds slowly',
  why: 'A browser can show nothing before the first byte arrives, and Google crawls a slow host less. This is a single measurement, taken during the crawl.',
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
      message: `Consider speeding up a page that took over ${options.milliseconds} ms to respond`,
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
