import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { changedOrigin, correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-origin-changed',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical now points to another site',
  why: 'The canonical asks Google to index a URL on another site instead of this page.',
  source: SOURCES.canonical,
  fix: 'Restore the site’s URL in its build configuration. If the site is moving, set `site-url` to its new address.',
  impact: 10,
  effort: 1,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'content',
  check(page, { site, report }) {
    const origin = changedOrigin(page, site);
    if (!origin) return;
    report({
      message: `Canonical now points outside the site, at ${code(origin)}`,
      group: new URL(origin).origin,
      markup: correctCanonical(page, site),
      evidence: { added: [new URL(origin).host] },
    });
  },
  examples: {
    pass: [
      {
        name: 'an article that always pointed to its original publisher',
        before: { '/post': { canonical: 'https://example.org/post' } },
        site: { '/post': { canonical: 'https://example.org/post' } },
      },
    ],
    fail: [
      {
        name: 'a staging host in the configuration',
        before: { '/about': {} },
        site: { '/about': { canonical: 'https://staging.example.com/about' } },
        message: '`https://staging.example.com`',
      },
    ],
  },
});
