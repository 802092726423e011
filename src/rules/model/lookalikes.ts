import { groupBy } from '../../config/collections.js';
import type { HtmlPage, Page } from './page.js';
import { pageKey } from './paths.js';
import type { Site } from './site.js';

const LATER_PAGE =
  /\/(?:page|p|seite|pagina)[/-]?(?!0*1\b)\d+(?:\/|\.html?)?$|[?&](?:page|paged|p|start|offset)=\d+/i;
const LANGUAGE_SEGMENT = /^\/([a-z]{2}(?:[-_][a-z]{2,4})?)(?=\/)/i;
const ERROR_TITLE =
  /^(?:(?:error|http)[ :]*)?404\b[\s:.!-]*(?:error|(?:page |file )?not found)?[.!]?$|^(?:(?:oops|sorry)\W+)?(?:(?:th(?:e|is|at) )?(?:page|file|post|product|article) )?(?:not found|could not be found|can(?:not|['’]t) be found|does(?: not|n['’]t) exist)\W*$|^(?:seite nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|pagina non trovata)\W*$/i;
const MAX_ERROR_WORDS = 120;
const MIN_HOME_WORDS = 20;

/** The parts of a title, as in "Pricing | Acme". */
export function titleParts(title: string): string[] {
  return title.split(/\s+[-–—|·•»:/]+\s+|\s*\|\s*/).map((part) => part.trim());
}

/** Its URL is that of a later page of a list. */
export function hasPageNumber(path: string): boolean {
  return LATER_PAGE.test(path);
}

/** It answers 200, and says that there is nothing here. */
export function looksLikeError(page: Page): boolean {
  if (!page.html || page.html.content.words > MAX_ERROR_WORDS) return false;
  return [...titleParts(page.title ?? ''), page.h1 ?? ''].some((text) => ERROR_TITLE.test(text));
}

/** It answers with the home page, as some hosts do for any path that they do not know. */
export function servesHome(page: Page, { home }: Site): boolean {
  if (!home?.html || home.html.content.words < MIN_HOME_WORDS) return false;
  const isHome = [home.path, '/'].some(
    (path) => pageKey(page.path.split('?')[0] ?? '') === pageKey(path),
  );
  return !isHome && page.html?.content.hash === home.html.content.hash && page.title === home.title;
}

/** It had content of its own, and the host now answers in its place with the home page. */
export function fellBackToHome(page: Page, site: Site): boolean {
  const old = page.before?.html;
  if (!page.before || !old || !site.before || !servesHome(page, site)) return false;
  return (
    old.content.hash !== page.html?.content.hash &&
    !servesHome(page.before, site.before) &&
    page.before.title !== page.title
  );
}

/**
 * The pages that compete in the index: one spelling of each URL, and no later pages of a list.
 * Where several spellings answer, the shortest stands for them.
 */
export function contenders(site: Site): HtmlPage[] {
  const pages = site.htmlPages.filter(
    (page) =>
      page.indexable &&
      !page.html.paginated &&
      !hasPageNumber(page.path) &&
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

/** Translations may share a title or a text, so only pages of one edition are compared. */
export function editionOf({ path, html }: HtmlPage): string {
  const declared = html.alternates.find(
    ({ target, lang }) => target === path && lang !== 'x-default',
  );
  return [declared?.lang, html.lang, LANGUAGE_SEGMENT.exec(path)?.[1]].join().toLowerCase();
}

/** Groups of competing pages that have the same value, each in the order of their paths. */
export function duplicatesBy(
  site: Site,
  valueOf: (page: HtmlPage) => string | undefined,
): HtmlPage[][] {
  const pages = site.derive(contenders).filter(valueOf);
  return [
    ...groupBy(pages, (page) => `${editionOf(page)}\n${valueOf(page)?.toLowerCase()}`).values(),
  ]
    .filter((group) => group.length > 1)
    .map((group) => group.sort((a, b) => (a.path < b.path ? -1 : 1)));
}
