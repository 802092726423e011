import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'robots-unreachable',
  category: 'robots',
  severity: 'error',
  title: 'robots.txt returns a server error',
  why: 'Google stops crawling the whole site for 12 hours, and then uses an old copy of robots.txt.',
  source: SOURCES.robotsTxt,
  fix: 'Make /robots.txt return 200, or 404 if the site has none.',
  impact: 9,
  effort: 3,
  needs: ['robots'],
  reads: [],
  scope: 'site',
  check({ snapshot: { robots } }, { report }) {
    if (robots && robots.status >= 500) report({ message: `robots.txt returns ${robots.status}` });
  },
  examples: {
    pass: [{ name: 'no file', site: { '/robots.txt': null } }],
    fail: [
      {
        name: 'a route that throws',
        site: { '/robots.txt': { status: 500, raw: '' } },
        message: 'returns 500',
      },
    ],
  },
});
