import { looksLikeError } from '../../site/lookalikes.js';
import { responseOf } from '../../site/redirects.js';
import { isErrorPath } from '../../url/paths.js';
import { quoted } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'soft-404',
  category: 'status',
  severity: 'warning',
  title: 'Error page returns 200',
  why: 'Google does not index a page whose content is an error message, but it keeps spending crawl time on it.',
  source: SOURCES.status,
  fix: 'Restore the page’s content, or return 404.',
  impact: 7,
  effort: 4,
  explains: ['soft-404'],
  escalates: true,
  deindexes: true,
  reads: ['content'],
  scope: 'url',
  check(page, { site, report }) {
    const lost = site.lossOf(page) === 'soft-404';
    if (isErrorPath(page.path) && !lost) return;
    if (page.status === 204 && page.wanted) {
      report({ message: 'Page returns 204, with no content', lost });
    } else if (lost || (page.indexable && looksLikeError(page))) {
      const heading = page.h1 ?? page.title;
      report({
        message: `Page ${lost ? 'now ' : ''}returns ${page.status}, and ${heading ? `says ${quoted(heading)}` : 'is empty'}`,
        lost,
        wrecksPage: true,
      });
    } else if (page.missing && page.status < 400 && !site.lossOf(page)) {
      // If only a link points to the missing page, `link-broken` reports the link instead.
      if (page.resource.named ?? site.listed.has(page.path))
        report({ message: `Page returns ${page.status}, but ${responseOf(page)}` });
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
        message: 'Page returns 200, and says “Page not found”',
      },
      {
        name: 'a page that has become an error page',
        before: { '/shop/7': {} },
        site: { '/shop/7': { h1: 'Page not found', text: 'Sorry.' } },
        severity: 'error',
        also: ['content-lost'],
      },
    ],
  },
});
