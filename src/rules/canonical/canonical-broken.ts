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
  consequenceOf: URL_FAULTS,
  reads: ['canonicals', 'ogUrl'],
  scope: 'html',
  check(page, { site, report }) {
    const trail = page.shutOut ? undefined : canonicalTrail(page, site);
    if (!trail) return;
    // Search engines cannot get past a 401 or 403 either.
    const isRefused = trail.end && !trail.end.unknown && trail.end.status >= 400;
    const fault = faultOf(trail) ?? (isRefused ? `returns ${trail.end?.status}` : undefined);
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
