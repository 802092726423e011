import { pageKey } from '../../url/paths.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import {
  canonicalLoop,
  canonicalChain,
  changedOrigin,
  namesHome,
  correctCanonical,
} from './shared.js';

export default defineRule({
  id: 'canonical-elsewhere',
  category: 'canonical',
  severity: 'notice',
  escalates: true,
  title: 'Canonical names another page',
  why: 'The page asks Google to index the other one instead. That is right only for a copy.',
  source: SOURCES.canonical,
  fix: 'If the page is not a copy, point the canonical at its own URL.',
  impact: 9,
  effort: 2,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'content', 'ogUrl'],
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    if (!chain || !page.isCopy || chain.end?.directives.noindex) return;
    const { target } = chain;
    if (changedOrigin(page, site) ?? canonicalLoop(page, site) ?? namesHome(page, site)) return;
    // Naming its own other spelling, or itself without a query, is what a canonical is for.
    if (pageKey(target) === pageKey(page.path)) return;
    const tidies = pageKey(target) === pageKey(page.path.split('?', 1)[0] ?? '');
    const gains =
      !page.before?.canonical && chain.end?.html?.content.hash === page.html.content.hash;
    const lost = page.before?.indexable && !gains && !(tidies && !page.before.canonical);
    if (tidies && !lost) return;
    report({
      message: `Canonical ${lost ? 'now ' : ''}names ${code(target)}`,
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
      { name: 'a page that names itself', site: { '/about': {} } },
      {
        name: 'a filtered list that gains a canonical',
        before: { '/shop': {}, '/shop?sort=price': { canonical: null } },
        site: { '/shop': {}, '/shop?sort=price': { canonical: 'https://example.com/shop' } },
      },
    ],
    fail: [
      { name: 'a copy', site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } } },
      {
        name: 'a page that was its own original',
        before: { '/a': {}, '/b': {} },
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
        severity: 'error',
      },
    ],
  },
});
