import { titleTag } from '../../page/markup.js';
import { draftTitle } from '../drafts.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'title-missing',
  category: 'metadata',
  severity: 'error',
  title: 'Title is missing',
  why: 'The title is the main source of a search result’s headline.',
  source: SOURCES.title,
  fix: 'Add a title to the head that says what the page is about.',
  impact: 9,
  effort: 2,
  drafts: 'title',
  sourceHints: { topic: 'title', removed: 'tag' },
  reads: ['social', 'titles'],
  scope: 'content',
  check(page, { site, report }) {
    if (page.title) return;
    const earlier = page.before?.title;
    report(
      earlier
        ? {
            message: 'Title was removed',
            lost: true,
            fix: 'Restore the title.',
            markup: [titleTag(earlier)],
          }
        : {
            message: `Title is ${page.html.titles.length > 0 ? 'empty' : 'missing'}`,
            markup: draftTitle(page, site),
          },
    );
  },
  examples: {
    pass: [
      {
        name: 'a page with a title',
        site: { '/about': { title: 'About the Example company and its people' } },
      },
      {
        name: 'a page that is left out of the index',
        site: { '/embed': { title: null, head: '<meta name="robots" content="noindex">' } },
      },
    ],
    fail: [
      {
        name: 'a title that was removed',
        before: { '/about': {} },
        site: { '/about': { title: null } },
        message: 'Title was removed',
      },
      {
        name: 'only an icon’s title',
        site: { '/about': { title: null, body: '<svg><title>Logo</title></svg>' } },
      },
      { name: 'an empty title', site: { '/about': { title: ' ' } }, message: 'Title is empty' },
    ],
  },
});
