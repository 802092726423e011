import { failureOfChain, describeChain, redirectChainFrom } from '../../site/redirects.js';
import { code, count } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-chain',
  category: 'status',
  severity: 'warning',
  title: 'Redirects form a chain',
  why: 'Each hop costs visitors a round trip, and Google advises keeping chains short.',
  source: SOURCES.siteMove,
  fix: 'Redirect straight to the final URL.',
  impact: 4,
  effort: 2,
  options: { hops: 3 },
  reads: [],
  scope: 'url',
  check(page, { site, options, report }) {
    const chain = redirectChainFrom(page, site);
    if (!chain?.last || failureOfChain(chain) || chain.hops.length < options.hops) return;
    report({
      message: `${count(chain.hops.length, 'redirect')} in a row: ${describeChain(chain)}`,
      target: chain.last,
      group: chain.last,
      fix: `Redirect straight to ${code(chain.last)}.`,
      redirect: { from: page.path, to: chain.last },
    });
  },
  examples: {
    pass: [
      { name: 'two hops', site: { '/a': { redirect: '/b' }, '/b': { redirect: '/c' }, '/c': {} } },
    ],
    fail: [
      {
        name: 'three hops',
        site: {
          '/a': { redirect: '/b' },
          '/b': { redirect: '/c' },
          '/c': { redirect: '/d' },
          '/d': {},
        },
        message: '3 redirects in a row: `/a` → `/b` → `/c` → `/d`',
      },
    ],
  },
});
