import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'http-error',
  category: 'status',
  severity: 'error',
  title: 'Page answers with an error',
  why: 'Google drops a URL that answers 4xx. A 5xx slows its crawl, and drops the URL in time.',
  source: SOURCES.status,
  fix: 'Make the page answer 200, or redirect it to its replacement.',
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
    // A missing page that only a link names is that link's fault.
    const expected =
      page.resource.named === true || site.listed.has(page.path) || before?.indexable;
    if (!expected && status < 500) return;
    report({
      message: `Page ${before?.ok ? 'now ' : ''}returns ${status}`,
      group: String(status),
      fix:
        status >= 500
          ? 'Find the failure in the server’s log, and make the page answer 200.'
          : undefined,
    });
  },
  examples: {
    pass: [
      { name: 'a page that answers 200', site: { '/about': {} } },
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
