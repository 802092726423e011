import type { HtmlWith } from '../../snapshot/facts.js';

/**
 * The kinds of tag that appear only in the page's body. For hreflang, one in the body is enough.
 */
export function tagsInBody({
  titles,
  descriptions,
  canonicals,
  alternates,
}: HtmlWith<'titles' | 'descriptions' | 'canonicals' | 'alternates'>): string[] {
  const tags = {
    title: titles,
    description: descriptions,
    canonical: canonicals,
    hreflang: alternates,
  };
  return Object.entries(tags)
    .filter(([name, found]) => {
      const inBody = found.filter(({ place }) => place === 'body').length;
      // Each hreflang link has its own meaning, so one in the head cannot replace one in the body.
      return inBody > 0 && (inBody === found.length || name === 'hreflang');
    })
    .map(([name]) => name);
}
