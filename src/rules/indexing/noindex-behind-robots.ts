import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'noindex-behind-robots',
  category: 'indexing',
  severity: 'warning',
  title: 'robots.txt hides a noindex',
  why: 'Google cannot see the noindex on a page that it is not allowed to fetch. It can still index the URL if other pages link to it.',
  source: SOURCES.robotsMeta,
  fix: 'Allow the page in robots.txt, so that its noindex is read.',
  impact: 4,
  effort: 2,
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const { blockedBy } = page;
    if (!blockedBy || site.shutOut?.everywhere) return;
    // A blocked page is not fetched, so its noindex may be known only from the baseline.
    if (!(page.html ? page : page.before)?.directives.noindex) return;
    report({
      message: `Page says noindex, and ${code(blockedBy.text)} keeps Google from reading that`,
      group: blockedBy.text,
    });
  },
  examples: {
    pass: [
      {
        name: 'a noindex that can be read',
        site: { '/thanks': { head: '<meta name="robots" content="noindex">' } },
      },
    ],
    fail: [
      {
        name: 'a noindex page that is now blocked too',
        before: { '/thanks': { head: '<meta name="robots" content="noindex">' } },
        site: {
          '/thanks': { head: '<meta name="robots" content="noindex">' },
          '/robots.txt': 'User-agent: *\nDisallow: /thanks',
        },
      },
    ],
  },
});
