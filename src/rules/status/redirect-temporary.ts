import { failureOfChain } from '../../site/redirects.js';
import { isOnSite } from '../../url/ref.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'redirect-temporary',
  category: 'status',
  severity: 'notice',
  title: 'Redirect is temporary',
  why: 'After a temporary redirect, Google tends to keep showing the old URL.',
  source: SOURCES.redirects,
  fix: 'If the move is for good, consider 301 or 308.',
  impact: 3,
  effort: 1,
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const { path, status, redirect } = page;
    if (site.lossOf(page)) return;
    // The root picks a language or a region for each visitor, and so does a short link elsewhere.
    if (!redirect?.to || redirect.permanent || path === '/' || !isOnSite(redirect.to)) return;
    if (!failureOfChain(site.follow(path)))
      report({ message: `Redirect is temporary (${status})` });
  },
  examples: {
    pass: [
      {
        name: 'a permanent redirect',
        site: { '/old': { redirect: '/new', status: 308 }, '/new': {} },
      },
    ],
    fail: [{ name: 'a 302', site: { '/old': { redirect: '/new', status: 302 }, '/new': {} } }],
  },
});
