// Which pages compete with each other in the index.

import type { Fact } from '../snapshot/facts.js';
import { pageKey } from '../url/paths.js';
import { mostCommon, groupBy } from '../util/collections.js';
import { fellBackToHome, looksLikeError } from './lookalikes.js';
import type { HtmlPage } from './page.js';
import type { Site } from './site.js';

/** What is read to tell which pages compete. A rule that uses this file declares these. */
export type DuplicateFact = 'alternates' | 'content' | 'lang' | 'paginated' | 'refresh';

const LATER_PAGE =
  /\/(?:page|seite|pagina)[/-]?(?!0*1\b)\d+(?:\/|\.html?)?$|[?&](?:page|paged|start|offset)=\d+/i;
/** Lists number their pages this way, but shops and blogs also use it for an item's id. */
const PAGE_OR_ID = /^(.*(?:\/p[/-]?|[?&]p=))(\d+)((?:\/|\.html?|&.*)?)$/is;
const LANGUAGE_SEGMENT = /^\/([a-z]{2}(?:[-_][a-z]{2,4})?)(?=\/)/i;

/** Its URL is that of a later page of a list. */
export function isLaterPage(path: string, site: Site): boolean {
  if (LATER_PAGE.test(path)) return true;
  const [, start, digits, end] = PAGE_OR_ID.exec(path) ?? [];
  if (start === undefined) return false;
  // A list counts up from 2, because its first page is the URL without a number.
  const numbered = (number: number): boolean =>
    site.page(`${start}${number}${end}`)?.html !== undefined;
  const number = Number(digits);
  if (number === 1) return false;
  return (
    !site.page(`${start}1${end}`)?.indexable &&
    numbered(2) &&
    (number === 2 || numbered(number - 1))
  );
}

/**
 * The pages that compete in the index: one spelling of each URL, and no later pages of a list.
 * Where several spellings answer, the shortest stands for them.
 */
export function competingPages(site: Site<DuplicateFact>): HtmlPage<DuplicateFact>[] {
  const pages = site.htmlPages.filter(
    (page) =>
      page.indexable &&
      !page.html.paginated &&
      !isLaterPage(page.path, site) &&
      !looksLikeError(page) &&
      !fellBackToHome(page, site),
  );
  return [...groupBy(pages, ({ path }) => pageKey(path).toLowerCase()).values()].map((spellings) =>
    spellings.reduce((best, page) =>
      page.path.length < best.path.length ||
      (page.path.length === best.path.length && page.path > best.path)
        ? page
        : best,
    ),
  );
}

function ownHreflang({ path, html }: HtmlPage<'alternates'>): string | undefined {
  return html.alternates
    .find(({ target, lang }) => lang !== 'x-default' && target && pageKey(target) === pageKey(path))
    ?.lang.toLowerCase();
}

function languageOf({ path, html }: HtmlPage<'lang'>): string {
  return [html.lang, LANGUAGE_SEGMENT.exec(path)?.[1]].join().toLowerCase();
}

/** By language: the hreflang code that a page without one would have. */
function usualHreflang({ htmlPages }: Site<'alternates' | 'lang'>): Map<string, string> {
  const declaring = groupBy(htmlPages.filter(ownHreflang), languageOf);
  return new Map(
    [...declaring].map(([language, pages]) => {
      const codes = pages.flatMap((page) => ownHreflang(page) ?? []);
      const lang = pages[0]?.html.lang?.toLowerCase() ?? '';
      return [language, codes.includes(lang) ? lang : (mostCommon(codes, (code) => code) ?? '')];
    }),
  );
}

/** Translations may share a title or a text, so only pages of one edition are compared. */
export function localeOf(
  page: HtmlPage<'alternates' | 'lang'>,
  site: Site<'alternates' | 'lang'>,
): string {
  const language = languageOf(page);
  return `${language},${ownHreflang(page) ?? site.derive(usualHreflang).get(language) ?? ''}`;
}

/** Groups of competing pages that have the same value, each in the order of their paths. */
export function duplicatesBy<F extends Fact>(
  site: Site<F | DuplicateFact>,
  valueOf: (page: HtmlPage<F | DuplicateFact>) => string | undefined,
): HtmlPage<F | DuplicateFact>[][] {
  // These are the site's own pages, so they have all the facts that the site has.
  const pages = (site.derive(competingPages) as HtmlPage<F | DuplicateFact>[]).filter(valueOf);
  const keyOf = (page: (typeof pages)[number]): string =>
    `${localeOf(page, site)}\n${valueOf(page)?.toLowerCase()}`;
  return [...groupBy(pages, keyOf).values()]
    .filter((group) => group.length > 1)
    .map((group) => group.sort((a, b) => (a.path < b.path ? -1 : 1)));
}
