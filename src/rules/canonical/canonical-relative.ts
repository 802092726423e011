import { canonicalTag } from '../../page/markup.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'canonical-relative',
  category: 'canonical',
  severity: 'notice',
  title: 'Canonical is relative',
  why: 'A relative canonical works, but on a copy of the site it points to the copy. Google recommends an absolute URL.',
  source: SOURCES.canonical,
  fix: 'Consider an absolute URL, with the production host.',
  impact: 2,
  effort: 2,
  reads: [],
  sourceHints: { topic: 'canonical' },
  scope: 'content',
  check({ canonicals }, { site, report }) {
    const target = canonicals.find(
      ({ href, target }) => target && !/^https?:\/\//i.test(href),
    )?.target;
    if (target)
      report({
        message: 'Canonical is relative',
        markup: site.isPublished ? [canonicalTag(site.url(target))] : [],
      });
  },
  examples: {
    pass: [
      { name: 'an absolute URL', site: { '/about': { canonical: 'https://example.com/about' } } },
    ],
    fail: [{ name: 'a path', site: { '/about': { canonical: '/about' } } }],
  },
});
