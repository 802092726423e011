import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalMarkup, canonicalLoop, canonicalChain } from './shared.js';

export default defineRule({
  id: 'canonical-chain',
  category: 'canonical',
  severity: 'warning',
  title: 'Canonical points to a page with another canonical',
  why: 'Google treats a canonical as a hint. The hint is weaker if it points to a page that is itself a copy.',
  source: SOURCES.canonical,
  fix: 'Point the canonical straight at the original.',
  impact: 4,
  effort: 2,
  consequenceOf: [
    'canonical-to-home',
    'canonical-origin-changed',
    'canonical-elsewhere',
    'canonical-broken',
    'staging-url-leak',
  ],
  reads: ['canonicals', 'ogUrl'],
  scope: 'html',
  check(page, { site, report }) {
    const chain = page.shutOut ? undefined : canonicalChain(page, site);
    const next = chain?.end;
    if (!chain || !next?.isCopy || !next.canonical || next === page || canonicalLoop(page, site))
      return;
    report({
      message: `Canonical points to ${code(next.path)}, whose own canonical is ${code(next.canonical)}`,
      target: chain.target,
      markup: canonicalMarkup(page, next.canonical, site),
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that points to its original',
        site: { '/a': {}, '/b': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'a copy of a copy',
        site: {
          '/a': {},
          '/b': { canonical: 'https://example.com/a' },
          '/c': { canonical: 'https://example.com/b' },
        },
      },
    ],
  },
});
