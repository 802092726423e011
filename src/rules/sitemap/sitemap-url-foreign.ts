import { code, count } from '../../config/words.js';
import { groupBy } from '../../config/collections.js';
import { isOnSite } from '../../page/facts.js';
import { leakedHost } from '../model/leaks.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { urlset } from './shared.js';

export default defineRule({
  id: 'sitemap-url-foreign',
  category: 'sitemap',
  severity: 'warning',
  title: 'Sitemap lists URLs of another site',
  why: 'A sitemap counts only for its own site, unless the other one names it too.',
  source: SOURCES.sitemaps,
  fix: 'Build the sitemap with the site’s production URL.',
  impact: 6,
  effort: 2,
  needs: ['sitemaps'],
  scope: 'site',
  check({ snapshot, root }, { report }) {
    const foreign = snapshot.sitemaps
      .flatMap(({ kind, entries }) => (kind === 'urlset' || kind === 'text' ? entries : []))
      .flatMap(({ target }) => (target && !isOnSite(target) && !leakedHost(target) ? target : []));
    for (const [origin, urls] of groupBy(foreign, (url) => new URL(url).origin)) {
      const isOwn = origin === root?.origin;
      report({
        message: `Sitemap lists ${count(urls.length, 'URL')} ${isOwn ? 'outside the base path' : 'of another site'}, such as ${code(urls[0] ?? '')}`,
        subject: isOwn ? 'base path' : 'other site',
        evidence: isOwn ? undefined : { added: [origin] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'an image on another host',
        site: {
          '/about': {},
          '/sitemap.xml': urlset(
            'https://example.com/about',
            '<image:image><image:loc>https://cdn.example.net/a.png</image:loc></image:image>',
          ),
        },
      },
    ],
    fail: [
      {
        name: 'an old domain',
        site: { '/sitemap.xml': urlset('https://example.org/about') },
        message: '1 URL of another site',
      },
    ],
  },
});
