import { similarity, sketchBins } from '../page/fingerprint.js';
import { addTo, groupBy } from '../util/collections.js';
import type { HtmlPage, Page } from './page.js';
import type { Site } from './site.js';

const MIN_SIMILARITY = 0.6;
/** Texts with fewer words than this can match by chance. */
const MIN_WORDS = 15;
/** A band that more pages than this share comes from their template, and identifies none of them. */
const MAX_PAGES_IN_BAND = 50;

export interface Successor {
  page: HtmlPage<'content'>;
  /** Completes the phrase "which has …". */
  similarity: string;
}

/**
 * Each band is a pair of neighbouring bins, with its position. Texts that are similar enough share
 * a band, so only pages with a band in common need to be compared.
 */
function bandsOf(sketch: string): number[] {
  const bins = sketchBins(sketch);
  const bands: number[] = [];
  for (let at = 0; at < bins.length; at += 2) {
    const pair = ((bins[at] ?? 0) << 8) | (bins[at + 1] ?? 0);
    if (pair > 0) bands.push((at << 16) | pair);
  }
  return bands;
}

function newSearchPages(site: Site<'content'>): {
  byHash: Map<string, HtmlPage<'content'>[]>;
  byTitle: Map<string | undefined, HtmlPage<'content'>[]>;
  byBand: Map<number, HtmlPage<'content'>[]>;
} {
  const pages = site.htmlPages.filter((page) => page.indexable && !page.before?.indexable);
  const byBand = new Map<number, HtmlPage<'content'>[]>();
  for (const page of pages)
    for (const band of bandsOf(page.html.content.sketch)) addTo(byBand, band, page);
  return {
    byHash: groupBy(pages, ({ html }) => html.content.hash),
    byTitle: groupBy(pages, ({ title }) => title),
    byBand,
  };
}

/** The new page that replaced a baseline page, if there is exactly one clear match. */
export function successorOf(old: Page<'content'>, site: Site<'content'>): Successor | undefined {
  if (!old.html) return undefined;
  const { byHash, byTitle, byBand } = site.derive(newSearchPages);
  const { hash, sketch, words } = old.html.content;
  const only = (
    found: HtmlPage<'content'>[] | undefined,
    similarity: string,
  ): Successor | undefined =>
    found?.length === 1 && found[0] ? { page: found[0], similarity } : undefined;
  const alike = (): HtmlPage<'content'>[] => {
    const bands = bandsOf(sketch).map((band) => byBand.get(band) ?? []);
    const candidates = new Set(bands.filter(({ length }) => length <= MAX_PAGES_IN_BAND).flat());
    return [...candidates].filter(
      ({ html }) => similarity(sketch, html.content.sketch) >= MIN_SIMILARITY,
    );
  };
  return (
    (words >= MIN_WORDS ? only(byHash.get(hash), 'the same content') : undefined) ??
    (words >= MIN_WORDS ? only(alike(), 'much the same content') : undefined) ??
    (old.title ? only(byTitle.get(old.title), 'the same title') : undefined)
  );
}
