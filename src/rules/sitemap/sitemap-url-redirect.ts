import { failureOfChain } from '../../site/redirects.js';
import { isOnSite } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { listedPages } from './shared.js';

export default defineRule({
  id: 'sitemap-url-redirect',
  category: 'sitemap',
  severity: 'warning',
  title: 'Sitemap lists a redirect',
  why: 'A sitemap should list the URLs that you want in search results. A URL that redirects is not shown there.',
  source: SOURCES.sitemaps,
  fix: 'List the URL that it leads to instead.',
  impact: 3,
  effort: 2,
  needs: ['sitemaps'],
  consequenceOf: ['page-moved', 'redirect-to-home', 'canonical-redirect'],
  asConsequence: () => 'listed in the sitemap',
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { path, redirect } of site.derive(listedPages)) {
      // It is correct to list a root URL that redirects to the visitor's language.
      if (!redirect || (path === '/' && !redirect.permanent)) continue;
      const chain = site.follow(path);
      if (!chain.last || failureOfChain(chain)) continue;
      report({
        message: 'Sitemap lists a URL that redirects',
        path,
        target: path,
        fix:
          isOnSite(chain.last) && !site.listed.has(chain.last) && !chain.end?.shutOut
            ? `List ${code(chain.last)} instead.`
            : 'Take the URL out of the sitemap.',
      });
    }
  },
  examples: {
    pass: [
      { name: 'a redirect that is not listed', site: { '/old': { redirect: '/new' }, '/new': {} } },
    ],
    fail: [
      { name: 'an old URL', site: { '/old': { redirect: '/new', listed: true }, '/new': {} } },
    ],
  },
});
