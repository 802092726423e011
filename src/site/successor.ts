import { similarity } from '../page/fingerprint.js';
import { groupBy } from '../util/collections.js';
import type { HtmlPage, Page } from './page.js';
import type { Site } from './site.js';

const MIN_SIMILARITY = 0.6;
/** Texts with fewer words than this can match by chance. */
const MIN_WORDS = 15;
/** If there are more pairs of pages than this, only exact matches are checked. */
const MAX_COMPARISONS = 250_000;

export interface Successor {
  page: HtmlPage<'content'>;
  /** Completes the phrase "which has …". */
  similarity: string;
}

function newSearchPages(site: Site<'content'>): {
  pages: HtmlPage<'content'>[];
  byHash: Map<string, HtmlPage<'content'>[]>;
  byTitle: Map<string | undefined, HtmlPage<'content'>[]>;
  canCompareAll: boolean;
} {
  const pages = site.htmlPages.filter((page) => page.indexable && !page.before?.indexable);
  const gone = site.pages.filter((page) => page.before?.indexable && !page.html).length;
  return {
    pages,
    byHash: groupBy(pages, ({ html }) => html.content.hash),
    byTitle: groupBy(pages, ({ title }) => title),
    canCompareAll: pages.length * gone <= MAX_COMPARISONS,
  };
}

/** The new page that replaced a baseline page, if there is exactly one clear match. */
export function successorOf(old: Page<'content'>, site: Site<'content'>): Successor | undefined {
  if (!old.html) return undefined;
  const { pages, byHash, byTitle, canCompareAll } = site.derive(newSearchPages);
  const { hash, sketch, words } = old.html.content;
  const only = (
    found: HtmlPage<'content'>[] | undefined,
    similarity: string,
  ): Successor | undefined =>
    found?.length === 1 && found[0] ? { page: found[0], similarity } : undefined;
  const alike = (): HtmlPage<'content'>[] =>
    pages.filter(({ html }) => similarity(sketch, html.content.sketch) >= MIN_SIMILARITY);
  return (
    (words >= MIN_WORDS ? only(byHash.get(hash), 'the same content') : undefined) ??
    (words >= MIN_WORDS && canCompareAll ? only(alike(), 'much the same content') : undefined) ??
    (old.title ? only(byTitle.get(old.title), 'the same title') : undefined)
  );
}
