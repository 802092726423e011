import type { HtmlWith } from '../../snapshot/facts.js';

/** The kinds of tag that the page has only in its body. */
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
      const strayed = found.filter(({ place }) => place === 'body').length;
      // Each hreflang link says something of its own, so none can stand in for another.
      return strayed > 0 && (strayed === found.length || name === 'hreflang');
    })
    .map(([name]) => name);
}
