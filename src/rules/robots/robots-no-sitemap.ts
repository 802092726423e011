import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { servedRobots } from './shared.js';

export default defineRule({
  id: 'robots-no-sitemap',
  category: 'robots',
  severity: 'notice',
  title: 'robots.txt names no sitemap',
  why: 'A crawler that was not told of the sitemap may never find it.',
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
      message: 'Consider naming the sitemap in robots.txt',
      snippet: site.isPublished ? `Sitemap: ${site.url(sitemap.location)}` : undefined,
    });
  },
  examples: {
    pass: [{ name: 'a Sitemap line', site: {} }],
    fail: [{ name: 'rules alone', site: { '/robots.txt': 'User-agent: *\nAllow: /' } }],
  },
});
