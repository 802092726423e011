import { stableName } from '../../url/paths.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'resource-blocked',
  category: 'indexing',
  severity: 'warning',
  title: 'robots.txt blocks a script or stylesheet',
  why: 'Google renders the page without the file, so it may miss content or see the wrong layout.',
  source: SOURCES.javascript,
  fix: 'Allow the file in robots.txt.',
  impact: 6,
  effort: 1,
  travels: true,
  needs: ['robots'],
  sourceHints: { topic: 'robots', file: 'robots' },
  reads: ['assets'],
  scope: 'content',
  check(page, { site, report }) {
    if (page.blockedBy) return;
    for (const { kind, target } of page.html.assets) {
      const line =
        kind === 'script' || kind === 'stylesheet' ? site.page(target)?.blockedBy : undefined;
      if (!line) continue;
      report({
        message: `${code(line.text)} blocks a ${kind} that the page loads`,
        subject: stableName(target),
        group: line.text,
        fix: `Remove line ${line.number} of robots.txt, or add an Allow line for ${code(site.hostPath(target))}.`,
        evidence: { added: [line.text] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a stylesheet that is allowed',
        site: {
          '/': { head: '<link rel="stylesheet" href="/css/site.css">' },
          '/css/site.css': '',
        },
      },
    ],
    fail: [
      {
        name: 'a blocked folder of styles',
        site: {
          '/': { head: '<link rel="stylesheet" href="/css/site.css">' },
          '/css/site.css': '',
          '/robots.txt': 'User-agent: *\nDisallow: /css/',
        },
      },
    ],
  },
});
