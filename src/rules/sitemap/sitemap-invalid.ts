import { IS_HTML_PAGE } from '../../snapshot/sitemaps.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { sitemapName, urlset } from './shared.js';

export default defineRule({
  id: 'sitemap-invalid',
  category: 'sitemap',
  severity: 'error',
  title: 'Sitemap cannot be read',
  why: 'Search engines skip a sitemap that they cannot parse, and entries that are not absolute URLs.',
  source: SOURCES.sitemaps,
  fix: 'Write well-formed XML, with an absolute URL in each loc and & escaped as &amp;.',
  impact: 7,
  effort: 3,
  needs: ['sitemaps'],
  reads: [],
  sourceHints: { topic: 'sitemap' },
  scope: 'site',
  check({ snapshot }, { report }) {
    for (const file of snapshot.sitemaps) {
      const { location, fault, failure, kind, parent, entries } = file;
      const reportFault = (part: string, what: string, fix?: string): void =>
        report({
          message: `Sitemap ${code(location)} ${what}`,
          subject: `${sitemapName(file)} ${part}`,
          group: part,
          // If the build lacks the site's URL, the home page's entry is not a URL, and the other
          // entries have a wrong host.
          consequenceOf: part === 'url' ? ['sitemap-url-foreign'] : undefined,
          fix,
        });
      // An HTML page instead of the sitemap means that the file is missing. `sitemap-missing`
      // reports that.
      if (failure || fault === IS_HTML_PAGE) continue;
      if (fault) reportFault(kind ? 'syntax' : 'unreadable', fault);
      else if (kind === 'index' && parent !== undefined) {
        reportFault(
          'nested',
          'is an index within an index',
          'List its sitemaps in the top index, or list this index in robots.txt.',
        );
      }
      const invalidUrl = entries.find(({ href }) => href !== undefined)?.href;
      if (invalidUrl !== undefined) {
        reportFault(
          'url',
          `lists ${code(invalidUrl)}, which is not an absolute URL`,
          'Set the production URL in the site’s build configuration, so that each entry starts with it.',
        );
      }
    }
  },
  examples: {
    pass: [{ name: 'a text sitemap', site: { '/sitemap.xml': 'https://example.com/' } }],
    fail: [
      {
        name: 'a truncated file',
        site: { '/sitemap.xml': '<urlset><url><loc>https://example.com/</loc></url>' },
        message: 'is not well-formed XML',
      },
      {
        name: 'a relative URL',
        site: { '/about': {}, '/sitemap.xml': urlset('/about') },
        message: 'not an absolute URL',
      },
    ],
  },
});
