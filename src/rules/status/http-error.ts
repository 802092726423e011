import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'http-error',
  category: 'status',
  severity: 'error',
  title: 'Page returns an error',
  why: 'Google removes a URL that returns 4xx from its index. A 5xx makes Google crawl more slowly, and remove the URL after some time.',
  source: SOURCES.status,
  fix: 'Make the page return 200, or redirect it to its replacement.',
  impact: 10,
  effort: 4,
  deindexes: true,
  explains: ['http-error'],
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const { status, before } = page;
    if (page.unknown || status < 400) return;
    if ((page.notFound || status === 410) && before?.indexable) return;
    // If only a link points to the missing page, `link-broken` reports the link instead.
    const expected =
      page.resource.named === true || site.listed.has(page.path) || before?.indexable;
    if (!expected && status < 500) return;
    report({
      message: `Page ${before?.ok ? 'now ' : ''}returns ${status}`,
      group: String(status),
      fix:
        status >= 500
          ? 'Find the failure in the server’s log, and make the page return 200.'
          : undefined,
    });
  },
  examples: {
    pass: [
      { name: 'a page that returns 200', site: { '/about': {} } },
      { name: 'a link to a private area', site: { '/account': { status: 401, linked: true } } },
    ],
    fail: [
      {
        name: 'a page that has begun to crash',
        before: { '/about': {} },
        site: { '/about': { status: 500 } },
        message: 'Page now returns 500',
      },
      {
        name: 'a public page that has become forbidden',
        before: { '/about': {} },
        site: { '/about': { status: 403 } },
      },
    ],
  },
});
