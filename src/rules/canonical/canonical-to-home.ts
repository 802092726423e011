import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { canonicalPointsToHome, correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-to-home',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical points to the home page',
  why: 'The page declares itself a copy of the home page, and asks to be left out of the index.',
  source: SOURCES.canonical,
  fix: 'Build the canonical from each page’s own path. The usual cause is a hard-coded canonical in the layout.',
  impact: 10,
  effort: 2,
  deindexes: true,
  explains: ['canonical'],
  reads: ['canonicals', 'content', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'html',
  check(page, { site, report }) {
    if (page.shutOut || !canonicalPointsToHome(page, site)) return;
    report({
      message: 'Canonical points to the home page, although the page has content of its own',
      markup: correctCanonical(page, site),
      evidence: { added: ['canonical'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'the home page under another spelling',
        site: { '/index.html': { canonical: 'https://example.com/' } },
      },
    ],
    fail: [
      {
        name: 'a hard-coded canonical in the layout',
        site: { '/about': { canonical: 'https://example.com/' } },
      },
    ],
  },
});
