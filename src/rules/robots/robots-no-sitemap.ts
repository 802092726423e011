import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { servedRobots } from './shared.js';

export default defineRule({
  id: 'robots-no-sitemap',
  category: 'robots',
  severity: 'notice',
  title: 'robots.txt does not list a sitemap',
  why: 'Crawlers may never find a sitemap that robots.txt does not list.',
  source: SOURCES.sitemaps,
  fix: 'Add a Sitemap line to robots.txt.',
  impact: 2,
  effort: 1,
  needs: ['robots', 'sitemaps'],
  reads: [],
  scope: 'site',
  check(site, { report }) {
    if (site.hostPath('/') !== '/' || !servedRobots(site) || site.robots.sitemaps.length > 0)
      return;
    const sitemap = site.snapshot.sitemaps.find(({ kind, location }) => kind && isOnSite(location));
    if (!sitemap) return;
    report({
      message: 'Consider listing the sitemap in robots.txt',
      snippet: site.isPublished ? `Sitemap: ${site.url(sitemap.location)}` : undefined,
    });
  },
  examples: {
    pass: [{ name: 'a Sitemap line', site: {} }],
    fail: [
      { name: 'rules without a Sitemap line', site: { '/robots.txt': 'User-agent: *\nAllow: /' } },
    ],
  },
});
