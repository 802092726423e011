import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { correctCanonical } from './shared.js';

export default defineRule({
  id: 'canonical-invalid',
  category: 'canonical',
  severity: 'error',
  title: 'Canonical is not a web address',
  why: 'Google ignores the canonical, and chooses one of the page’s copies itself.',
  source: SOURCES.canonical,
  fix: 'Make the canonical an absolute https URL.',
  impact: 7,
  effort: 2,
  reads: ['canonicals', 'ogUrl'],
  sourceHints: { topic: 'canonical' },
  scope: 'content',
  check(page, { site, report }) {
    const bad = page.canonicals.find(({ target }) => target === null);
    if (!bad) return;
    const scheme = /^[a-z][a-z\d+.-]*:/i.exec(bad.href)?.[0];
    const isOtherScheme = scheme !== undefined && !/^https?:/i.test(scheme);
    report({
      message: isOtherScheme
        ? `Canonical is a ${code(scheme)} URL`
        : `Canonical ${code(bad.href)} is not a valid URL`,
      markup: correctCanonical(page, site),
      evidence: { added: [bad.href] },
    });
  },
  examples: {
    pass: [
      { name: 'an absolute URL', site: { '/about': { canonical: 'https://example.com/about' } } },
    ],
    fail: [
      {
        name: 'a path on the build machine',
        site: { '/about': { canonical: 'file:///build/about.html' } },
        message: 'Canonical is a `file:` URL',
      },
      { name: 'a URL with no host', site: { '/about': { canonical: 'https://' } } },
    ],
  },
});
