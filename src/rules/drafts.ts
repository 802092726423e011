// Drafts of missing tags. They use only text that is already on the site.

import { asDraft, metaTag, titleTag, type Markup } from '../page/markup.js';
import { titleParts } from '../page/title-patterns.js';
import type { HtmlPage } from '../site/page.js';
import type { Site } from '../site/site.js';
import { mostCommon } from '../util/collections.js';
import { cutToWidth, widthOf } from '../util/text-width.js';

const TITLE_WIDTH = 60;
const DESCRIPTION_WIDTH = 160;

/** The suffix that more than half of the pages have in their title, such as " | Acme". */
function commonTitleSuffix({ htmlPages }: Site): string {
  const endings = htmlPages.flatMap(
    ({ title }) => /.(\s[-–—|·]\s[^-–—|·]+)$/.exec(title ?? '')?.[1] ?? [],
  );
  const ending = mostCommon(endings, (each) => each);
  return ending && endings.filter((each) => each === ending).length > htmlPages.length / 2
    ? ending
    : '';
}

export function draftTitle(page: HtmlPage<'social'>, site: Site): Markup[] {
  const heading = page.h1?.replace(/\s*[¶#§]$/, '') ?? page.html.social['og:title'];
  if (!heading) return [];
  const branded = heading + site.derive(commonTitleSuffix);
  return [
    asDraft(titleTag(widthOf(branded) <= TITLE_WIDTH ? branded : cutToWidth(heading, TITLE_WIDTH))),
  ];
}

export function draftDescription({ html }: HtmlPage<'content' | 'social'>): Markup[] {
  const lead = html.content.lead || html.social['og:description'];
  return lead ? [asDraft(metaTag('description', cutToWidth(lead, DESCRIPTION_WIDTH)))] : [];
}

export function draftH1({ title }: HtmlPage): Markup[] {
  const [text] = titleParts(title ?? '');
  return text ? [asDraft({ element: 'h1', text })] : [];
}
