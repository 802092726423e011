import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalMarkup, canonicalLoop, canonicalChain } from './shared.js';

export default defineRule({
  id: 'canonical-chain',
  category: 'canonical',
  severity: 'warning',
  title: 'Canonical names a page with another canonical',
  why: 'A canonical is a hint, and one that names a copy is a weak one.',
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
      message: `Canonical names ${code(next.path)}, whose own canonical is ${code(next.canonical)}`,
      target: chain.target,
      markup: canonicalMarkup(page, next.canonical, site),
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that names its original',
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
