import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'meta-refresh',
  category: 'status',
  severity: 'notice',
  escalates: true,
  title: 'Page redirects after a delay',
  why: 'Google treats a delayed refresh as a temporary redirect, and does not index the page’s own content.',
  source: SOURCES.redirects,
  fix: 'Consider a 301 redirect, or a refresh after 0 seconds. If the page should stay, remove the refresh.',
  impact: 5,
  effort: 2,
  explains: ['delayed-redirect'],
  reads: ['refresh'],
  scope: 'html',
  check({ path, html: { refresh }, before }, { report }) {
    if (!refresh?.target || refresh.target === path) return;
    report({
      message: `Page redirects to ${code(refresh.target)} after ${refresh.seconds} s`,
      lost: before?.indexable && !before.html?.refresh,
    });
  },
  examples: {
    pass: [
      {
        name: 'an instant refresh, which is a permanent redirect',
        site: { '/old': { head: '<meta http-equiv="refresh" content="0; url=/">', listed: false } },
        also: ['redirect-to-home'],
      },
      {
        name: 'a page that reloads itself',
        site: { '/live': { head: '<meta http-equiv="refresh" content="60">' } },
      },
    ],
    fail: [
      {
        name: 'a page that has begun to send visitors away',
        before: { '/guide': {} },
        site: { '/guide': { head: '<meta http-equiv="refresh" content="5; url=/">' } },
        severity: 'error',
      },
    ],
  },
});
