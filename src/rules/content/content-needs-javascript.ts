import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { wordsLost } from './shared.js';

const MIN_LOST_WORDS = 30;
const SHELL = { h1: null, text: '', body: '<div id="root"></div><script>start()</script>' };

export default defineRule({
  id: 'content-needs-javascript',
  category: 'content',
  severity: 'warning',
  title: 'Content appears only through JavaScript',
  why: 'Google runs a page’s scripts some time after it crawls the page. Many other crawlers never run them.',
  source: SOURCES.javascript,
  fix: 'Render the page on the server or at build time.',
  impact: 8,
  effort: 6,
  escalates: true,
  reads: ['content'],
  scope: 'content',
  check(page, { report }) {
    if (!page.indexable || !page.isRawShell) return;
    const lost =
      page.before?.indexable === true && wordsLost(page.raw, page.before.raw) >= MIN_LOST_WORDS;
    report({
      message: `Page ${lost ? 'is now' : 'is'} empty until JavaScript runs`,
      lost,
      evidence: lost
        ? { added: ['ssr: false', 'ssr = false', 'client:only', 'ClientOnly', 'useSearchParams'] }
        : undefined,
    });
  },
  examples: {
    pass: [
      {
        name: 'a server-rendered page that a script hydrates',
        site: { '/app': { body: SHELL.body } },
      },
    ],
    fail: [
      { name: 'an application shell', site: { '/app': SHELL }, also: ['h1-missing'] },
      {
        name: 'a page that is no longer rendered',
        before: { '/app': {} },
        site: { '/app': SHELL },
        severity: 'error',
        also: ['h1-missing', 'content-lost'],
      },
    ],
  },
});
