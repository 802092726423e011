import type { Link } from '../../page/facts.js';
import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'page-dead-end',
  category: 'links',
  severity: 'notice',
  title: 'Page links to no other page of the site',
  why: 'A visitor who lands on it from a search has nowhere to go.',
  source: SOURCES.links,
  fix: 'Add the site’s navigation, or links to related pages.',
  impact: 2,
  effort: 2,
  reads: ['assets', 'links'],
  scope: 'content',
  check(page, { site, report }) {
    if (!page.indexable || page.isShell) return;
    if (!site.htmlPages.some((other) => other.indexable && other !== page)) return;
    const origin = `${site.root?.origin}/`;
    const leadsToOtherPage = ({ target, fault }: Link): boolean =>
      !fault && target !== page.path && (isOnSite(target) || target.startsWith(origin));
    if (
      page.html.links.some(leadsToOtherPage) ||
      page.html.assets.some(({ kind }) => kind === 'frame')
    )
      return;
    report({ message: 'Consider links to other pages of the site' });
  },
  examples: {
    pass: [{ name: 'a site of one page', site: {} }],
    fail: [{ name: 'a page without the layout', site: { '/a': { without: ['navigation'] } } }],
  },
});
