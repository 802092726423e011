import { structuredData } from '../../site/structured-data.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { withSchema } from './shared.js';
import { RETIRED } from './types.js';

export default defineRule({
  id: 'schema-retired',
  category: 'structured-data',
  severity: 'notice',
  title: 'Structured data is for a retired feature',
  why: 'Google has ended the feature, or is phasing it out. The markup remains valid, and does no harm.',
  source: SOURCES.richResults,
  fix: 'Remove the markup, unless something other than Google reads it.',
  impact: 1,
  effort: 2,
  reads: ['itemTypes', 'jsonLd'],
  scope: 'content',
  check(page, { site, report }) {
    const { items, inlineTypes } = structuredData(page.html);
    const actions = items.flatMap((item) =>
      item.types.has('WebSite') ? item.entities('potentialAction') : [],
    );
    for (const type of [
      ...[...items, ...actions].flatMap(({ types }) => [...types]),
      ...inlineTypes,
    ]) {
      const feature = RETIRED.get(type);
      // Google read the search box markup only from the home page.
      if (!feature || (type === 'SearchAction' && page !== site.home)) continue;
      report({
        message: `Consider dropping ${code(type)}: Google has retired ${feature}`,
        subject: type,
        evidence: { added: [type] },
      });
    }
  },
  examples: {
    pass: [{ name: 'a supported type', site: { '/post': withSchema({ '@type': 'Article' }) } }],
    fail: [
      {
        name: 'an FAQ',
        site: { '/faq': withSchema({ '@type': 'FAQPage' }) },
        message: '`FAQPage`',
      },
      {
        name: 'a search box',
        site: {
          '/': withSchema({
            '@type': 'WebSite',
            name: 'Example',
            url: 'https://example.com/',
            potentialAction: { '@type': 'SearchAction' },
          }),
        },
      },
    ],
  },
});
