import type { Page } from '../../site/page.js';
import { pageKey } from '../../url/paths.js';
import { groupBy, compareText } from '../../util/collections.js';
import { canonicalMarkup, adviceForCopy } from '../canonical/shared.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const SAME = { h1: 'About', text: 'We sell seeds.' };

export default defineRule({
  id: 'url-variant-duplicate',
  category: 'url',
  severity: 'notice',
  title: 'One page is served under several spellings of its URL',
  why: 'Links to the page are split between URLs that differ only in letter case, a trailing slash or a file ending.',
  source: SOURCES.canonical,
  fix: 'Link to one spelling. Point the canonical at it, or redirect the other spellings to it.',
  impact: 3,
  effort: 2,
  reads: ['canonicals', 'content', 'ogUrl'],
  scope: 'site',
  check(site, { report }) {
    const used = site.htmlPages.filter(
      ({ path, indexable }) =>
        indexable && (path === '/' || site.listed.has(path) || site.graph.isLinked(path)),
    );
    const groups = groupBy(
      used,
      ({ path, html }) => `${pageKey(path).toLowerCase()} ${html.content.hash}`,
    );
    const rank = ({ path }: Page): number => path.length + (site.listed.has(path) ? 0 : 1000);
    for (const spellings of groups.values()) {
      const [best, ...others] = spellings.sort(
        (a, b) => rank(a) - rank(b) || compareText(b.path, a.path),
      );
      if (!best) continue;
      for (const page of others) {
        report({
          message: 'Consider one URL for a page that is served under several spellings',
          path: page.path,
          fix: `Link to one spelling only, and ${adviceForCopy(page, best, site)}.`,
          markup: canonicalMarkup(page, best.path, site),
        });
      }
    }
  },
  examples: {
    pass: [
      {
        name: 'a spelling with a canonical',
        site: { '/a': SAME, '/a/': { ...SAME, canonical: 'https://example.com/a' } },
      },
    ],
    fail: [{ name: 'with and without a slash', site: { '/a': SAME, '/a/': SAME } }],
  },
});
