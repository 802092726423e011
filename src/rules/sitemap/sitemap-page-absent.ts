import { competingPages } from '../../site/duplicates.js';
import { pageKey } from '../../url/paths.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'sitemap-page-absent',
  category: 'sitemap',
  severity: 'notice',
  title: 'Page is not in the sitemap',
  why: 'Search engines can find the page only through links, and may notice its changes later.',
  source: SOURCES.sitemaps,
  fix: 'Add the page to the sitemap, or mark it noindex if it is not meant for search.',
  impact: 2,
  effort: 2,
  needs: ['all-sitemaps'],
  consequenceOf: ['sitemap-url-foreign'],
  reads: ['alternates', 'content', 'lang', 'paginated', 'refresh'],
  scope: 'site',
  check(site, { report }) {
    // A feed lists only the latest pages, and a sitemap that was not read may list any page.
    const isComplete = site.snapshot.sitemaps.every(
      ({ kind, fault }) => kind && kind !== 'feed' && !fault,
    );
    if (!isComplete || site.listed.size === 0) return;
    const listed = new Set<string>();
    for (const path of site.listed) {
      const { end } = site.follow(path);
      for (const each of [path, end?.path, end?.canonical]) if (each) listed.add(pageKey(each));
    }
    for (const { path } of site.derive(competingPages)) {
      if (path.includes('?') || listed.has(pageKey(path))) continue;
      report({ message: 'Consider listing the page in the sitemap', path, target: path });
    }
  },
  examples: {
    pass: [
      {
        name: 'a later page of a list',
        site: { '/blog/': {}, '/blog/page/2/': { listed: false } },
      },
    ],
    fail: [{ name: 'a page that is left out', site: { '/about': { listed: false } } }],
  },
});
