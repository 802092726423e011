import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { urlset } from './shared.js';

export default defineRule({
  id: 'sitemap-url-insecure',
  category: 'sitemap',
  severity: 'warning',
  title: 'Sitemap lists http URLs',
  why: 'Google treats a listed http URL as a sign that you prefer it to the https URL.',
  source: SOURCES.canonical,
  fix: 'Use https in the site URL that the sitemap is built from.',
  impact: 4,
  effort: 1,
  needs: ['sitemaps'],
  asConsequence: () => 'listed in the sitemap',
  sourceHints: { topic: 'sitemap', file: 'sitemap' },
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { kind, entries } of site.snapshot.sitemaps) {
      if (kind === 'index') continue;
      for (const { target, insecure } of entries) {
        if (!insecure || !target || !site.page(target)?.audited) continue;
        report({
          message: 'Sitemap lists a page with `http:`',
          path: target,
          target,
          evidence: { added: [`http://${site.root?.host ?? ''}`] },
        });
      }
    }
  },
  examples: {
    pass: [{ name: 'https URLs', site: { '/about': {} } }],
    fail: [
      {
        name: 'an http URL',
        site: { '/about': {}, '/sitemap.xml': urlset('http://example.com/about') },
      },
    ],
  },
});
