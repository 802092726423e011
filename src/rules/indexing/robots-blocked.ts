import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'robots-blocked',
  category: 'indexing',
  severity: 'notice',
  escalates: true,
  title: 'robots.txt blocks the page',
  why: 'Google cannot read the page. At most, it shows the URL without a description.',
  source: SOURCES.robotsTxt,
  fix: 'If the page should be found by search, allow it in robots.txt.',
  impact: 10,
  effort: 1,
  deindexes: true,
  explains: ['blocked'],
  sourceHints: { topic: 'robots', file: 'robots' },
  reads: [],
  scope: 'url',
  check(page, { site, report }) {
    const line = page.blockedBy;
    if (!line) return;
    const lost = site.lossOf(page) === 'blocked';
    const isSiteWide = site.isShutOutWithRest(page);
    if (isSiteWide && !lost) return;
    report({
      message: `robots.txt ${lost ? 'now ' : ''}blocks the page with ${code(line.text)}`,
      lost,
      group: line.text,
      partOf: isSiteWide ? 'site-unindexable' : undefined,
      fix: lost
        ? `Remove or narrow line ${line.number} of robots.txt, ${code(line.text)}.`
        : undefined,
      evidence: { added: [line.text] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a longer Allow that wins',
        site: {
          '/docs/intro': {},
          '/robots.txt': 'User-agent: *\nDisallow: /docs\nAllow: /docs/intro',
        },
      },
    ],
    fail: [
      {
        name: 'a rule that blocks more than intended',
        before: { '/products': {} },
        site: { '/products': { listed: false }, '/robots.txt': 'User-agent: *\nDisallow: /pro' },
        message: 'now blocks the page with `Disallow: /pro`',
        severity: 'error',
      },
    ],
  },
});
