import { failureOfChain, URL_ERROR_RULES } from '../../site/redirects.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { listedPages } from './shared.js';

export default defineRule({
  id: 'sitemap-url-broken',
  category: 'sitemap',
  severity: 'error',
  title: 'Sitemap lists a broken URL',
  why: 'The sitemap asks search engines to index a URL that does not work.',
  source: SOURCES.sitemaps,
  fix: 'Take the URL out of the sitemap, or restore the page.',
  impact: 6,
  effort: 2,
  needs: ['sitemaps'],
  consequenceOf: URL_ERROR_RULES,
  asConsequence: () => 'listed in the sitemap',
  sourceHints: { file: 'sitemap' },
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { path } of site.derive(listedPages)) {
      const fault = failureOfChain(site.follow(path));
      if (fault)
        report({
          message: `Sitemap lists a URL that ${fault}`,
          path,
          target: path,
          evidence: { added: [path] },
        });
    }
  },
  examples: {
    pass: [
      {
        name: 'a page behind a login',
        site: { '/account': { status: 403, listed: true } },
        also: ['http-error'],
      },
    ],
    fail: [
      {
        name: 'a page that does not exist',
        site: { '/gone': { status: 404, listed: true } },
        message: 'returns 404',
        also: ['http-error'],
      },
    ],
  },
});
