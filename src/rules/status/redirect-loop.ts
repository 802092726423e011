import { describeChain, redirectChainFrom } from '../../site/redirects.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-loop',
  category: 'status',
  severity: 'error',
  title: 'Redirect never ends',
  why: 'Browsers and Googlebot never reach a page. Googlebot follows at most 10 redirects.',
  source: SOURCES.status,
  fix: 'Remove one of the redirects, so that they end at a page.',
  impact: 10,
  effort: 3,
  deindexes: true,
  explains: ['broken-redirect'],
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const chain = redirectChainFrom(page, site);
    if (!chain?.loops) return;
    const isLoop = chain.hops.some(({ path }) => path === chain.last);
    report({
      message: `${isLoop ? 'Redirects run in a loop' : 'Redirects go on past the limit of 10'}: ${describeChain(chain)}`,
      group: chain.hops.map(({ path }) => path).sort()[0],
    });
  },
  examples: {
    pass: [{ name: 'one redirect to a page', site: { '/old': { redirect: '/new' }, '/new': {} } }],
    fail: [
      {
        name: 'two URLs that redirect to each other',
        site: { '/a': { redirect: '/b' }, '/b': { redirect: '/a', linked: false } },
        message: '`/a` → `/b` → `/a`',
        also: ['link-broken'],
      },
      {
        name: 'a URL that redirects to itself',
        site: { '/a': { redirect: '/a' } },
        also: ['link-broken'],
      },
    ],
  },
});
