import { canonicalTag } from '../../page/markup.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'canonical-insecure',
  category: 'canonical',
  severity: 'warning',
  title: 'Canonical uses http',
  why: 'The canonical declares the insecure http copy of an https page as the original.',
  source: SOURCES.canonical,
  fix: 'Use https in the site’s URL setting.',
  impact: 6,
  effort: 1,
  reads: [],
  sourceHints: { topic: 'canonical' },
  scope: 'content',
  check({ canonicals }, { site, report }) {
    const target = canonicals.find(({ insecure }) => insecure)?.target;
    if (!target) return;
    report({
      message: 'Canonical uses http on an https site',
      markup: [canonicalTag(site.url(target))],
      evidence: { added: [`http://${site.root?.host}`] },
    });
  },
  examples: {
    pass: [{ name: 'https', site: { '/about': { canonical: 'https://example.com/about' } } }],
    fail: [{ name: 'http', site: { '/about': { canonical: 'http://example.com/about' } } }],
  },
});
