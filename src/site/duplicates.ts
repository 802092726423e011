// Finds the pages that compete with each other in search results.

import type { Fact } from '../snapshot/facts.js';
import { pageKey } from '../url/paths.js';
import { mostCommon, groupBy } from '../util/collections.js';
import { fellBackToHome, looksLikeError } from './lookalikes.js';
import type { HtmlPage } from './page.js';
import type { Site } from './site.js';

/** The facts that this module reads. A rule that uses the module must declare them in `reads`. */
export type DuplicateFact = 'alternates' | 'content' | 'lang' | 'paginated' | 'refresh';

const LATER_PAGE =
  /\/(?:page|seite|pagina)[/-]?(?!0*1\b)\d+(?:\/|\.html?)?$|[?&](?:page|paged|start|offset)=\d+/i;
/** Paginated lists use this form for a page number, but shops and blogs also use it for an id. */
const PAGE_OR_ID = /^(.*(?:\/p[/-]?|[?&]p=))(\d+)((?:\/|\.html?|&.*)?)$/is;
const LANGUAGE_SEGMENT = /^\/([a-z]{2}(?:[-_][a-z]{2,4})?)(?=\/)/i;

/** Whether the path looks like the second or a later page of a paginated list. */
export function isLaterPage(path: string, site: Site): boolean {
  if (LATER_PAGE.test(path)) return true;
  const [, start, digits, end] = PAGE_OR_ID.exec(path) ?? [];
  if (start === undefined) return false;
  // Page numbers start at 2, because the first page of a list has no number in its URL.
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
 * The pages that compete in search results, without the later pages of paginated lists. If several
 * spellings of a URL return a page, only the shortest is included.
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

/** The usual hreflang code of each language. It is used for pages that do not declare their own. */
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

/**
 * A key for the page's language and region. Translations may share a title or text, so only pages
 * with the same key are compared.
 */
export function localeOf(
  page: HtmlPage<'alternates' | 'lang'>,
  site: Site<'alternates' | 'lang'>,
): string {
  const language = languageOf(page);
  return `${language},${ownHreflang(page) ?? site.derive(usualHreflang).get(language) ?? ''}`;
}

/** Groups of competing pages that have the same value. Each group is sorted by path. */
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
