import { failureOfChain, URL_ERROR_RULES } from '../../site/redirects.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalChain, correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-broken',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical points to a missing page',
  why: 'The canonical asks Google to index another URL instead of this page, and that URL does not work.',
  source: SOURCES.canonical,
  fix: 'Point the canonical at the page’s own URL, or at a copy that returns 200.',
  impact: 9,
  effort: 2,
  consequenceOf: URL_ERROR_RULES,
  reads: ['canonicals', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    if (!chain) return;
    // Search engines cannot get past a 401 or 403 either.
    const isRefused = chain.end && !chain.end.unknown && chain.end.status >= 400;
    const fault = failureOfChain(chain) ?? (isRefused ? `returns ${chain.end?.status}` : undefined);
    if (!fault) return;
    const { target } = chain;
    report({
      message: `Canonical points to ${code(target)}, which ${fault}`,
      target,
      markup: correctCanonical(page, site),
      evidence: { added: [target, 'canonical'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that points to its original',
        site: { '/a': {}, '/a?print=1': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'an unfilled variable',
        site: { '/about': { canonical: 'https://example.com/undefined' } },
        message: 'Canonical points to `/undefined`, which returns 404',
      },
    ],
  },
});
