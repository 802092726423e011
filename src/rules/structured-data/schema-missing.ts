import { asDraft } from '../../page/markup.js';
import type { Markup } from '../../page/markup.js';
import type { HtmlPage } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import { itemTypesOf } from '../../site/structured-data.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

/** Drafts a JSON-LD block. It uses the Article type only if the page's `og:type` is `article`. */
function draftSchema(
  page: HtmlPage<'ogImage' | 'social'>,
  site: Site<'ogImage' | 'social'>,
): Markup[] {
  const { social, ogImage } = page.html;
  const name = social['og:title'] || page.title;
  if (!name) return [];
  const url = site.isPublished ? site.url(page.canonical ?? page.path) : undefined;
  const image = site.isPublished && ogImage?.target ? site.url(ogImage.target) : undefined;
  const item =
    page === site.home && url
      ? { '@type': 'WebSite', name: social['og:site_name'] || name }
      : social['og:type'] === 'article'
        ? { '@type': 'Article', headline: name, image }
        : { '@type': 'WebPage', name };
  const text = JSON.stringify({
    '@context': 'https://schema.org',
    ...item,
    description: page.description,
    url,
  });
  return [asDraft({ element: 'script', attributes: { type: 'application/ld+json' }, text })];
}

export default defineRule({
  id: 'schema-missing',
  category: 'structured-data',
  severity: 'notice',
  title: 'Page has no structured data',
  why: 'Structured data tells search engines what a page is about, and rich results depend on it. It is optional.',
  source: SOURCES.structuredData,
  fix: 'Describe the page in a JSON-LD block.',
  impact: 2,
  effort: 4,
  consequenceOf: ['schema-type-lost', 'jsonld-invalid'],
  sourceHints: { removed: 'tag' },
  reads: ['itemTypes', 'jsonLd', 'ogImage', 'social'],
  scope: 'content',
  check(page, { site, report }) {
    if (page.html.jsonLd.some(Boolean) || itemTypesOf(page.html).length > 0) return;
    report({ message: 'Consider adding structured data', markup: draftSchema(page, site) });
  },
  examples: {
    pass: [
      {
        name: 'Microdata',
        site: {
          '/a': {
            without: ['schema'],
            body: '<div itemscope itemtype="https://schema.org/Article"></div>',
          },
        },
      },
      {
        name: 'RDFa',
        site: {
          '/a': {
            without: ['schema'],
            body: '<div vocab="https://schema.org/" typeof="Article"></div>',
          },
        },
      },
    ],
    fail: [{ name: 'none in any syntax', site: { '/a': { without: ['schema'] } } }],
  },
});
