import { count, quoted } from '../../config/words.js';
import { duplicatesBy } from '../model/lookalikes.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'title-duplicate',
  category: 'metadata',
  severity: 'warning',
  title: 'Pages share a title',
  why: 'People cannot tell the results apart, and Google may rewrite the titles.',
  source: SOURCES.title,
  fix: 'Give each page a title of its own, or point the copies’ canonicals at one original.',
  impact: 5,
  effort: 4,
  scope: 'site',
  check(site, { report }) {
    for (const pages of duplicatesBy(site, (page) => page.title)) {
      const title = pages[0]?.title ?? '';
      const message = `${count(pages.length, 'page')} share the title ${quoted(title)}`;
      for (const { path } of pages) report({ message, path, group: pages[0]?.path });
    }
  },
  examples: {
    pass: [
      {
        name: 'translations',
        site: { '/en/faq': { title: 'FAQ', lang: 'en' }, '/de/faq': { title: 'FAQ', lang: 'de' } },
      },
      {
        name: 'later pages of a list',
        site: { '/blog/': { title: 'Blog' }, '/blog/page/2/': { title: 'Blog' } },
      },
      {
        name: 'a copy with a canonical',
        site: {
          '/a': { title: 'Same' },
          '/b': { title: 'Same', canonical: 'https://example.com/a' },
        },
      },
    ],
    fail: [
      {
        name: 'two pages',
        site: { '/a': { title: 'Example' }, '/b': { title: 'Example' } },
        message: '2 pages share the title “Example”',
      },
    ],
  },
});
