import { MAX_ROBOTS_BYTES } from '../../robots/robots.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { servedRobots } from './shared.js';

const MAX_LINES = 50;

export default defineRule({
  id: 'robots-invalid',
  category: 'robots',
  severity: 'warning',
  title: 'robots.txt has a line that is ignored',
  why: 'Crawlers skip a line that they cannot use, so it does not do what its author meant.',
  source: SOURCES.robotsTxt,
  fix: 'Correct the line or remove it.',
  impact: 5,
  effort: 1,
  needs: ['robots'],
  sourceHints: { file: 'robots' },
  reads: [],
  scope: 'site',
  check(site, { report }) {
    // Skip a file over the size limit, because it is truncated and its last line may be incomplete.
    if (!servedRobots(site) || (site.snapshot.robots?.bytes ?? 0) > MAX_ROBOTS_BYTES) return;
    for (const { number, text, why } of site.robots.faults.slice(0, MAX_LINES)) {
      const written = /^site-?map\s*:\s*(\/(?!\/)\S*)$/i.exec(text)?.[1];
      const url = written && site.isPublished ? URL.parse(written, site.url('/')) : null;
      report({
        message: `Line ${number} of robots.txt, ${code(text, 80)}, ${why}`,
        subject: text.replace(/https?:\/\/[^/\s]*/gi, '').slice(0, 200),
        snippet: url ? `Sitemap: ${url.href}` : undefined,
        evidence: { added: [text] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'lines for other crawlers',
        site: { '/robots.txt': 'User-agent: *\nCrawl-delay: 0\nHost: example.com' },
      },
      {
        name: 'an HTML page instead of the file',
        site: { '/robots.txt': '<!doctype html>\n<title>App</title>' },
      },
    ],
    fail: [
      {
        name: 'a rule outside any group',
        site: { '/robots.txt': 'Disallow: /admin' },
        message: 'comes before any User-agent line',
      },
      {
        name: 'a relative sitemap',
        site: { '/robots.txt': 'Sitemap: /sitemap.xml' },
        message: 'needs an absolute URL',
      },
    ],
  },
});
