import { code } from '../../config/words.js';
import { isOnSite } from '../../page/facts.js';
import { faultOf } from '../model/redirects.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { listedPages } from './shared.js';

export default defineRule({
  id: 'sitemap-url-redirect',
  category: 'sitemap',
  severity: 'warning',
  title: 'Sitemap lists a redirect',
  why: 'A sitemap should name the URLs to be shown in results, and a redirect never is.',
  source: SOURCES.sitemaps,
  fix: 'List the URL that it leads to instead.',
  impact: 3,
  effort: 2,
  needs: ['sitemaps'],
  consequenceOf: ['page-moved', 'redirect-to-home', 'canonical-redirect'],
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { path, redirect } of site.derive(listedPages)) {
      // A root that picks the visitor's language is rightly listed.
      if (!redirect || (path === '/' && !redirect.permanent)) continue;
      const trail = site.follow(path);
      if (!trail.last || faultOf(trail)) continue;
      report({
        message: 'Sitemap lists a URL that redirects',
        path,
        target: path,
        fix:
          isOnSite(trail.last) && !site.listed.has(trail.last) && !trail.end?.shutOut
            ? `List ${code(trail.last)} instead.`
            : 'Take the URL out of the sitemap.',
      });
    }
  },
  examples: {
    pass: [
      { name: 'a redirect that is left out', site: { '/old': { redirect: '/new' }, '/new': {} } },
    ],
    fail: [
      { name: 'an old URL', site: { '/old': { redirect: '/new', listed: true }, '/new': {} } },
    ],
  },
});
