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
  reads: ['content', 'streamError'],
  sourceHints: { topic: 'rendering' },
  scope: 'content',
  check(page, { report }) {
    const wordsGone = page.before?.indexable ? wordsLost(page.raw, page.before.raw) : 0;
    const lost = wordsGone >= MIN_LOST_WORDS;
    // The loss of words can be seen in any baseline, so no problem depends on its `streamError`.
    const common = { lost, wrecksPage: lost, reads: ['content'] as const };
    if (page.raw?.streamError === 'failed' && (lost || page.isRawShell)) {
      report({
        ...common,
        message: 'The server render failed, so the page is sent without its content',
        group: 'failed',
        fix: 'Fix the error that the server logs when it renders this page.',
      });
      return;
    }
    if (!page.indexable || !page.isRawShell) return;
    report({
      message: `Page ${lost ? 'is now' : 'is'} empty until JavaScript runs`,
      ...common,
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
      {
        name: 'a streamed page whose server component threw',
        before: { '/about': {} },
        site: {
          '/about': {
            ...SHELL,
            body: '<script>self.__next_f.push([1]);$RX("B:0","2847113")</script>',
          },
        },
        message: 'The server render failed',
        severity: 'error',
        also: ['content-lost', 'h1-missing'],
      },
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
