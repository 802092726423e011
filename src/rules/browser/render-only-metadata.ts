import { canonicalTag, metaTag, titleTag, type Markup } from '../../page/markup.js';
import type { HtmlWith } from '../../snapshot/facts.js';
import { listOf } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

function tagsOf(
  { titles, descriptions, social }: HtmlWith<'titles' | 'descriptions' | 'social'>,
  canonical: string | undefined,
): Record<string, Markup | undefined> {
  const tag = (value: string | undefined, make: (value: string) => Markup): Markup | undefined =>
    value ? make(value) : undefined;
  return {
    title: tag(titles[0]?.text, titleTag),
    description: tag(descriptions[0]?.text, (text) => metaTag('description', text)),
    canonical: tag(canonical, canonicalTag),
    'og:title': tag(social['og:title'], (text) => metaTag('og:title', text)),
    'og:image': tag(social['og:image'], (text) => metaTag('og:image', text)),
  };
}

export default defineRule({
  id: 'render-only-metadata',
  category: 'browser',
  severity: 'notice',
  title: 'Metadata appears only through JavaScript',
  why: 'Link previews and most crawlers other than Google’s read only the HTML that the server sends.',
  source: SOURCES.javascript,
  fix: 'Put these tags into the HTML that the server sends.',
  impact: 4,
  effort: 5,
  needs: ['rendered'],
  consequenceOf: ['content-needs-javascript'],
  reads: ['canonicals', 'descriptions', 'social', 'titles'],
  scope: 'content',
  check({ html, canonical, indexable, resource }, { site, report }) {
    const raw = resource.rendering?.raw;
    if (!raw || !indexable) return;
    const rawTags = tagsOf(raw, raw.canonicals[0]?.href);
    const addedByScript = Object.entries(tagsOf(html, canonical && site.url(canonical))).flatMap(
      ([name, tag]) => (tag && !rawTags[name] ? { name, tag } : []),
    );
    const message = `Consider sending the ${listOf(
      addedByScript.map(({ name }) => name),
      5,
    )} in the HTML, not by script`;
    const markup = addedByScript.map(({ tag }) => tag);
    for (const { name } of addedByScript)
      report({ message, subject: name, group: message, markup });
  },
  examples: {
    pass: [
      {
        name: 'a title that a script rewrites',
        site: { '/inbox': { rendered: { title: '(3) All your messages in the Example inbox' } } },
      },
    ],
    fail: [
      {
        name: 'a title and description from a script',
        site: { '/app': { title: null, description: null, rendered: {} } },
        message: 'the title and description',
      },
    ],
  },
});
