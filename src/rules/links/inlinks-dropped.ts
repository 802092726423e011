import { code, count } from '../../config/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const FOOTER = { body: '<a href="/plans">Plans</a>' };
const LINKED = { '/plans': {}, '/a': FOOTER, '/b': FOOTER };

export default defineRule({
  id: 'inlinks-dropped',
  category: 'links',
  severity: 'notice',
  title: 'Page lost most of the links to it',
  why: 'Search engines weigh a page by the links to it, those within the site too.',
  source: SOURCES.links,
  fix: 'Restore the link in the menu or template, unless the page matters less now.',
  impact: 4,
  effort: 2,
  needs: ['graph'],
  options: { minLinks: 10 },
  consequenceOf: ['page-orphan'],
  scope: 'content',
  check(page, { site, options, report }) {
    if (!page.indexable || !page.before?.indexable || !site.before?.has('graph')) return;
    const [was, is] = [site.before.graph.inlinks(page.before), site.graph.inlinks(page)];
    // On a site that shrank, every page has fewer links.
    const shrinkage = Math.min(1, site.htmlPages.length / site.before.htmlPages.length);
    if (was < options.minLinks || is >= (was * shrinkage) / 2) return;
    report({
      message: 'Consider restoring the links to a page that lost most of them',
      fix: `Restore the link to ${code(page.path)}, which went from ${count(was, 'linking page')} to ${is}.`,
    });
  },
  examples: {
    pass: [
      {
        name: 'one link fewer',
        before: LINKED,
        site: { ...LINKED, '/a': {} },
        options: { minLinks: 3 },
      },
    ],
    fail: [
      {
        name: 'a link that left the footer',
        before: LINKED,
        site: { '/plans': {}, '/a': {}, '/b': {} },
        options: { minLinks: 3 },
      },
    ],
  },
});
