import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { servedRobots } from './shared.js';

export default defineRule({
  id: 'robots-missing',
  category: 'robots',
  severity: 'notice',
  title: 'There is no robots.txt',
  why: 'Without a robots.txt, crawlers may crawl everything. However, they also use this file to find the sitemap.',
  source: SOURCES.robotsTxt,
  fix: 'Add a robots.txt at the root of the host.',
  impact: 2,
  effort: 1,
  needs: ['robots'],
  reads: [],
  scope: 'site',
  check(site, { report }) {
    // If the site has a base path, robots.txt belongs to the host and not to this site.
    if (site.hostPath('/') !== '/' || servedRobots(site)) return;
    const status = site.snapshot.robots?.status ?? 0;
    if (status >= 500) return;
    const sitemap = site.snapshot.sitemaps.find(({ kind, location }) => kind && isOnSite(location));
    const line = sitemap && site.isPublished ? `\n\nSitemap: ${site.url(sitemap.location)}` : '';
    report({ message: 'Consider adding a robots.txt', snippet: `User-agent: *\nAllow: /${line}` });
  },
  examples: {
    pass: [
      { name: 'an empty file', site: { '/robots.txt': '' } },
      {
        name: 'a site under a base path',
        url: 'https://example.com/docs/',
        site: { '/robots.txt': null },
      },
    ],
    fail: [
      { name: 'no file', site: { '/robots.txt': null } },
      {
        name: 'an HTML page instead of the file',
        site: { '/robots.txt': '<!doctype html><title>App</title>' },
      },
    ],
  },
});
