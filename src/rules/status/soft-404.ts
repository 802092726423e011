import { quoted } from '../../config/words.js';
import { looksLikeError } from '../model/lookalikes.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'soft-404',
  category: 'status',
  severity: 'warning',
  title: 'Error page answers 200',
  why: 'Google leaves out a page whose content is an error, and keeps spending its crawl on it.',
  source: SOURCES.status,
  fix: 'Restore the page’s content, or answer 404.',
  impact: 7,
  effort: 4,
  scope: 'url',
  check(page, { report }) {
    // The error page itself, asked for by name, rightly answers 200.
    if (/\/(?:404|not-?found|errors?)(?:\/|\.html?|$)/i.test(page.path)) return;
    if (page.status === 204 && page.wanted)
      report({ message: 'Page answers 204, with no content' });
    if (page.indexable && looksLikeError(page)) {
      report({
        message: `Page answers ${page.status}, and says ${quoted(page.h1 ?? page.title ?? '')}`,
        wrecksPage: true,
      });
    }
  },
  examples: {
    pass: [
      { name: 'an article about errors', site: { '/errors-explained': { h1: '404 Not Found' } } },
      {
        name: 'the error page itself',
        site: { '/404.html': { h1: 'Page not found', text: 'Sorry.' } },
      },
    ],
    fail: [
      {
        name: 'a missing product',
        site: {
          '/shop/7': { title: 'Page not found | Shop', h1: 'Page not found', text: 'Sorry.' },
        },
        message: 'Page answers 200, and says “Page not found”',
      },
    ],
  },
});
