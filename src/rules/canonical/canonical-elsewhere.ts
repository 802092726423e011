import { pageKey } from '../../url/paths.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import {
  canonicalLoop,
  canonicalChain,
  changedOrigin,
  canonicalPointsToHome,
  correctCanonical,
} from './shared.js';

export default defineRule({
  id: 'canonical-elsewhere',
  category: 'canonical',
  severity: 'notice',
  escalates: true,
  title: 'Canonical points to another page',
  why: 'The canonical asks Google to index the other page instead of this one. That is correct only if this page is a copy.',
  source: SOURCES.canonical,
  fix: 'If the page is not a copy, point the canonical at its own URL.',
  impact: 9,
  effort: 2,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'content', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    if (!chain || !page.isCopy || chain.end?.directives.noindex) return;
    const { target } = chain;
    if (changedOrigin(page, site) ?? canonicalLoop(page, site) ?? canonicalPointsToHome(page, site))
      return;
    // It is normal for a canonical to point to another spelling of the page's URL, or to the URL
    // without its query.
    if (pageKey(target) === pageKey(page.path)) return;
    const dropsQuery = pageKey(target) === pageKey(page.path.split('?', 1)[0] ?? '');
    const isCopyWithNewCanonical =
      !page.before?.canonical && chain.end?.html?.content.hash === page.html.content.hash;
    const lost =
      page.before?.indexable && !isCopyWithNewCanonical && !(dropsQuery && !page.before.canonical);
    if (dropsQuery && !lost) return;
    report({
      message: `Canonical ${lost ? 'now ' : ''}points to ${code(target)}`,
      lost,
      fix: lost
        ? 'Point the canonical back at the page’s own URL, or accept this finding if the page is now a copy.'
        : undefined,
      markup: lost ? correctCanonical(page, site) : [],
      evidence: { added: [target, 'canonical'] },
    });
  },
  examples: {
    pass: [
      { name: 'a page that points to itself', site: { '/about': {} } },
      {
        name: 'a filtered list that gains a canonical',
        before: { '/shop': {}, '/shop?sort=price': { canonical: null } },
        site: { '/shop': {}, '/shop?sort=price': { canonical: 'https://example.com/shop' } },
      },
    ],
    fail: [
      { name: 'a copy', site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } } },
      {
        name: 'a page that pointed to itself in the baseline',
        before: { '/a': {}, '/b': {} },
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
        severity: 'error',
      },
    ],
  },
});
