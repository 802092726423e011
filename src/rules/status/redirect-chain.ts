import { code, count } from '../../config/words.js';
import { faultOf, route, trailFrom } from '../model/redirects.js';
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
    const trail = trailFrom(page, site);
    if (!trail?.last || faultOf(trail) || trail.hops.length < options.hops) return;
    report({
      message: `${count(trail.hops.length, 'redirect')} in a row: ${route(trail)}`,
      target: trail.last,
      group: trail.last,
      fix: `Redirect straight to ${code(trail.last)}.`,
      redirect: { from: page.path, to: trail.last },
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
