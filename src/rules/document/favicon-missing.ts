import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'favicon-missing',
  category: 'document',
  severity: 'notice',
  title: 'Home page declares no icon',
  why: 'Google shows an icon next to a site’s search results. It finds that icon through a link on the home page.',
  source: SOURCES.favicon,
  fix: 'Add a `<link rel="icon">` to the home page.',
  impact: 2,
  effort: 1,
  sourceHints: { removed: 'tag' },
  reads: ['assets'],
  scope: 'content',
  check(page, { site, report }) {
    if (page !== site.home || page.html.assets.some(({ kind }) => kind === 'icon')) return;
    const earlier = page.before?.html?.assets.find(
      ({ kind, target }) => kind === 'icon' && isOnSite(target),
    );
    report({
      message: 'Consider declaring an icon on the home page',
      markup: earlier && [
        { element: 'link', attributes: { rel: 'icon', href: site.hostPath(earlier.target) } },
      ],
    });
  },
  examples: {
    pass: [{ name: 'an icon only on the home page', site: { '/about': { without: ['icon'] } } }],
    fail: [{ name: 'no icon', site: { '/': { without: ['icon'] } } }],
  },
});
