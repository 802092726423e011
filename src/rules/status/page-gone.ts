import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'page-gone',
  category: 'status',
  severity: 'notice',
  title: 'Page was removed on purpose (410)',
  why: 'Google removes the page from its index. That is correct for a page with no replacement.',
  source: SOURCES.status,
  fix: 'Remove any links to it. If another page replaces it, consider a redirect instead.',
  impact: 3,
  effort: 2,
  reads: [],
  scope: 'url',
  check({ path, status, before }, { site, report }) {
    if (status !== 410 || !before?.indexable) return;
    report({
      message: `${code(path)} now returns 410`,
      group: path,
      fix: site.listed.has(path)
        ? 'Take the URL out of the sitemap, and remove any links to it.'
        : undefined,
    });
  },
  examples: {
    pass: [{ name: 'a page that stays', before: { '/sale': {} }, site: { '/sale': {} } }],
    fail: [{ name: 'a retired page', before: { '/sale': {} }, site: { '/sale': { status: 410 } } }],
  },
});
