import { defineRule } from '../rule.js';

export default defineRule({
  id: 'lang-missing',
  category: 'document',
  severity: 'notice',
  title: 'Page language is not declared',
  why: 'Screen readers use `lang` to choose a voice, and browsers use it to offer translation. Google ignores the attribute.',
  source: 'https://www.w3.org/WAI/WCAG22/Understanding/language-of-page.html',
  fix: 'Add a `lang` attribute to the `<html>` element.',
  impact: 2,
  effort: 1,
  sourceHints: { topic: 'language', removed: 'tag' },
  reads: ['lang'],
  scope: 'content',
  check({ html, before }, { report }) {
    if (html.lang) return;
    const lang = before?.html?.lang;
    report({
      message: `Consider ${lang ? 'restoring' : 'declaring'} the page’s language`,
      markup: lang ? [{ element: 'html', attributes: { lang } }] : [],
    });
  },
  examples: {
    pass: [{ name: 'a declared language', site: { '/about': { lang: 'de' } } }],
    fail: [{ name: 'no attribute', site: { '/about': { lang: null } } }],
  },
});
