import { code } from '../../util/words.js';
import { wordsLost } from '../content/shared.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'script-error',
  category: 'browser',
  severity: 'notice',
  title: 'A script throws an error',
  why: 'An uncaught error stops the script, so any content that it had not yet added is missing from the page.',
  source:
    'https://developers.google.com/search/docs/crawling-indexing/javascript/fix-search-javascript',
  fix: 'Open the page with the browser’s console, and fix the error.',
  impact: 4,
  effort: 4,
  needs: ['rendered'],
  reads: ['content'],
  scope: 'content',
  check({ resource: { rendering }, html, before }, { report }) {
    // Report only the first error. It often causes the later ones, and minified names change with
    // each build.
    const [first] = rendering?.errors ?? [];
    if (!first) return;
    const isNew = before?.html !== undefined && !before.resource.rendering?.errors;
    const wrecksPage = isNew && wordsLost(html, before.html) > html.content.words;
    report({
      message: wrecksPage
        ? `A script throws ${code(first)}, and the page’s content is gone`
        : `Consider fixing the uncaught ${code(first)}`,
      group: first,
      wrecksPage,
    });
  },
  examples: {
    pass: [{ name: 'scripts that run without errors', site: { '/app': { rendered: {} } } }],
    fail: [
      {
        name: 'a missing function',
        site: { '/app': { rendered: { throws: 'ReferenceError: start is not defined' } } },
        message: '`ReferenceError: start is not defined`',
      },
    ],
  },
});
