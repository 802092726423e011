import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const NAVIGATES =
  /location(?:\.href)?\s*=|window\.open|\b(?:go_?to|navigate)\w*\(|['"](?:\/|https?:)|\.html?['"]/i;

export default defineRule({
  id: 'link-uncrawlable',
  category: 'links',
  severity: 'notice',
  title: 'Link works only through a script',
  why: 'Crawlers follow a link only if its href is a URL. They do not run javascript: links.',
  source: SOURCES.links,
  fix: 'Put the URL in the href, or use a button for an action.',
  impact: 2,
  effort: 3,
  reads: ['links'],
  scope: 'content',
  check({ html }, { report }) {
    for (const { target, fault } of html.links) {
      // A script link without a URL acts as a button, so it does not hide a page from crawlers.
      if (fault !== 'script' || !NAVIGATES.test(target)) continue;
      report({
        message: 'Consider a URL in place of the `javascript:` link',
        fix: `Replace ${code(target, 80)} with the URL that it opens.`,
        evidence: { added: ['javascript:'] },
      });
    }
  },
  examples: {
    pass: [{ name: 'a toggle', site: { '/': { body: '<a href="javascript:void(0)">Menu</a>' } } }],
    fail: [
      {
        name: 'a script that navigates',
        site: { '/': { body: `<a href="javascript:goTo('/plans')">Plans</a>` } },
      },
    ],
  },
});
