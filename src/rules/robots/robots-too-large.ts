import { MAX_ROBOTS_BYTES } from '../../robots/robots.js';
import { count } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { servedRobots } from './shared.js';

export default defineRule({
  id: 'robots-too-large',
  category: 'robots',
  severity: 'warning',
  title: 'robots.txt is too large',
  why: 'Google reads the first 500 KiB, and ignores every rule after that.',
  source: SOURCES.robotsTxt,
  fix: 'Replace lists of single paths with folders or wildcards.',
  impact: 5,
  effort: 4,
  needs: ['robots'],
  options: { maxBytes: MAX_ROBOTS_BYTES },
  reads: [],
  scope: 'site',
  check(site, { options, report }) {
    const bytes = site.snapshot.robots?.bytes ?? 0;
    if (bytes > options.maxBytes && servedRobots(site)) {
      report({
        message: `robots.txt has ${count(bytes, 'byte')}, and the limit is ${count(options.maxBytes, 'byte')}`,
      });
    }
  },
  examples: {
    pass: [{ name: 'a short file', site: {} }],
    fail: [{ name: 'a file past a lowered limit', site: {}, options: { maxBytes: 20 } }],
  },
});
