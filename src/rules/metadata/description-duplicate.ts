import { count, quoted } from '../../config/words.js';
import { duplicatesBy } from '../model/lookalikes.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'description-duplicate',
  category: 'metadata',
  severity: 'warning',
  title: 'Pages share a meta description',
  why: 'A description that fits many pages describes none, and Google is likely to pass it over.',
  source: SOURCES.snippet,
  fix: 'Give each page a description of its own.',
  impact: 3,
  effort: 5,
  scope: 'site',
  check(site, { report }) {
    for (const pages of duplicatesBy(site, (page) => page.description)) {
      const description = pages[0]?.description ?? '';
      const message = `${count(pages.length, 'page')} share the description ${quoted(description, 60)}`;
      for (const { path } of pages) report({ message, path, group: pages[0]?.path });
    }
  },
  examples: {
    pass: [
      {
        name: 'one page under two spellings',
        site: { '/a/': { description: 'Same' }, '/a/index.html': { description: 'Same' } },
      },
    ],
    fail: [
      {
        name: 'a default for the whole site',
        site: { '/a': { description: 'Our site' }, '/b': { description: 'Our site' } },
      },
    ],
  },
});
