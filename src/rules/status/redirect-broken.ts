import { failureOfChain, responseOf, redirectChainFrom } from '../../site/redirects.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-broken',
  category: 'status',
  severity: 'error',
  title: 'Redirect leads to an error',
  why: 'Google uses the response at the end of a redirect, so it drops the URL as if the page were missing.',
  source: SOURCES.redirects,
  fix: 'Point the redirect at a page that returns 200.',
  impact: 9,
  effort: 2,
  deindexes: true,
  consequenceOf: ['page-removed', 'page-gone', 'http-error'],
  explains: ['broken-redirect'],
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const chain = redirectChainFrom(page, site);
    if (chain && !chain.loops && failureOfChain(chain)) {
      const fault = chain.end ? `which ${responseOf(chain.end)}` : 'which is not a valid URL';
      const last = chain.last ?? chain.hops.at(-1)?.resource.location?.href ?? '';
      report({
        message: `Redirect leads to ${code(last)}, ${fault}`,
        target: chain.last ?? undefined,
        group: last,
      });
    } else if ([301, 302, 303, 307, 308].includes(page.status) && !page.redirect && !page.unknown) {
      report({ message: `Redirect (${page.status}) has no Location header` });
    }
  },
  examples: {
    pass: [
      { name: 'a redirect to a page', site: { '/old': { redirect: '/new' }, '/new': {} } },
      {
        name: 'a redirect to another site',
        site: { '/chat': { redirect: 'https://chat.example.org/' } },
      },
    ],
    fail: [
      {
        name: 'a redirect to a missing page',
        site: { '/old': { redirect: '/nwe' } },
        message: 'Redirect leads to `/nwe`, which returns 404',
        also: ['link-broken'],
      },
      { name: 'a redirect without a target', site: { '/old': { status: 301, linked: true } } },
    ],
  },
});
