import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'unavailable-after-passed',
  category: 'indexing',
  severity: 'warning',
  title: 'Page has passed its unavailable_after date',
  why: 'Google stops showing the page after that date.',
  source: SOURCES.robotsMeta,
  fix: 'Set a later date, remove the `unavailable_after` directive, or remove the page.',
  impact: 7,
  effort: 1,
  reads: [],
  scope: 'content',
  check({ directives: { unavailableAfter } }, { site, report }) {
    if (unavailableAfter === undefined || unavailableAfter > site.now) return;
    report({
      message: `Page expired from search on ${new Date(unavailableAfter).toISOString().slice(0, 10)}`,
    });
  },
  examples: {
    pass: [
      {
        name: 'a future date',
        site: { '/sale': { head: '<meta name="robots" content="unavailable_after: 2999-01-01">' } },
      },
    ],
    fail: [
      {
        name: 'a past date',
        site: {
          '/sale': {
            headers: { 'x-robots-tag': 'unavailable_after: Friday, 25 Jun 2021 15:00:00 GMT' },
          },
        },
        message: '2021-06-25',
      },
    ],
  },
});
