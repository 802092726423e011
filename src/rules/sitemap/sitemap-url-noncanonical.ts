import { isOnSite } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { listedPages } from './shared.js';

export default defineRule({
  id: 'sitemap-url-noncanonical',
  category: 'sitemap',
  severity: 'warning',
  title: 'Sitemap lists a copy',
  why: 'The sitemap asks search engines to index one URL, but the page’s canonical points to another.',
  source: SOURCES.canonical,
  fix: 'List the canonical URL instead, or correct the canonical.',
  impact: 4,
  effort: 2,
  needs: ['sitemaps'],
  consequenceOf: [
    'staging-url-leak',
    'canonical-origin-changed',
    'canonical-to-home',
    'canonical-broken',
    'canonical-noindex',
    'canonical-loop',
    'canonical-redirect',
    'canonical-elsewhere',
    'page-removed',
  ],
  asConsequence: () => 'listed in the sitemap',
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { path, canonical, isCopy, shutOut } of site.derive(listedPages)) {
      if (!isCopy || !canonical || shutOut) continue;
      const replace = isOnSite(canonical) && !site.listed.has(canonical);
      report({
        message: 'Sitemap lists a page whose canonical points to another URL',
        path,
        target: path,
        fix: `${replace ? `List ${code(canonical)} instead` : 'Take the URL out of the sitemap'}, or correct the canonical.`,
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a copy that is not listed',
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'a copy',
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a', listed: true } },
      },
    ],
  },
});
