import { code } from '../../config/words.js';
import { faultOf, URL_FAULTS } from '../model/redirects.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalTrail, properCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-broken',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical names a missing page',
  why: 'The page asks Google to index a URL that does not work in its place.',
  source: SOURCES.canonical,
  fix: 'Point the canonical at the page’s own URL, or at a copy that answers 200.',
  impact: 9,
  effort: 2,
  deindexes: true,
  consequenceOf: URL_FAULTS,
  scope: 'html',
  check(page, { site, report }) {
    const trail = page.shutOut ? undefined : canonicalTrail(page, site);
    const fault = trail && faultOf(trail);
    if (!fault) return;
    const { target } = trail;
    report({
      message: `Canonical names ${code(target)}, which ${fault}`,
      target,
      markup: properCanonical(page, site),
      evidence: { added: [target, 'canonical'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a copy that names its original',
        site: { '/a': {}, '/a?print=1': { canonical: 'https://example.com/a' } },
      },
    ],
    fail: [
      {
        name: 'an unfilled variable',
        site: { '/about': { canonical: 'https://example.com/undefined' } },
        message: 'Canonical names `/undefined`, which returns 404',
      },
    ],
  },
});
