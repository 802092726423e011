import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { isUsableDate, timeOf } from './dates.js';
import { urlset } from './shared.js';

function siteWithLastmod(lastmod: string): Record<string, string | object> {
  return {
    '/about': {},
    '/sitemap.xml': urlset('https://example.com/about', `<lastmod>${lastmod}</lastmod>`),
  };
}

export default defineRule({
  id: 'sitemap-lastmod-invalid',
  category: 'sitemap',
  severity: 'notice',
  title: 'Sitemap has an unusable lastmod',
  why: 'Google uses lastmod only if it is a W3C date and is consistently accurate.',
  source: SOURCES.sitemaps,
  fix: 'Write the date of the last real change, as 2030-01-31 or 2030-01-31T12:00:00Z, or leave it out.',
  impact: 2,
  effort: 2,
  needs: ['sitemaps'],
  reads: [],
  scope: 'site',
  check(site, { report }) {
    for (const { kind, entries } of site.snapshot.sitemaps) {
      if (kind === 'index') continue;
      for (const { target, lastmod } of entries) {
        if (lastmod === undefined || !target || !site.page(target)?.audited) continue;
        if (isUsableDate(lastmod, site.now)) continue;
        const isDate = !Number.isNaN(timeOf(lastmod));
        report({
          message: `Consider correcting the sitemap’s lastmod ${code(lastmod, 40)}, which ${isDate ? 'lies in the future' : 'is not a W3C date'}`,
          subject: isDate ? 'future' : 'format',
          path: target,
          target,
        });
      }
    }
  },
  examples: {
    pass: [
      { name: 'a time with its zone', site: siteWithLastmod('2024-02-29T10:30+01:00') },
      { name: 'a month', site: siteWithLastmod('2024-02') },
    ],
    fail: [
      {
        name: 'a time without a zone',
        site: siteWithLastmod('2024-02-01 10:30:00'),
        message: 'not a W3C date',
      },
      {
        name: 'a day that does not exist',
        site: siteWithLastmod('2023-02-30'),
        message: 'not a W3C date',
      },
      { name: 'the future', site: siteWithLastmod('2999-01-01'), message: 'lies in the future' },
    ],
  },
});
