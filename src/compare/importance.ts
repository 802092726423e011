import type { Site } from '../site/site.js';
import type { Clicks } from './traffic.js';

/**
 * The weight of links when click data is available. It is small, so links mainly decide the order
 * of the pages that have no clicks.
 */
const LINK_WEIGHT = 0.02;

/** Each page's share of the site's importance, from 0 to 1. */
export type Importance = (path: string) => number;

/**
 * Weighs each page by its clicks, if there is click data. Otherwise it uses the number of pages
 * that link to it, in the baseline or in the current crawl, whichever is higher.
 */
export function importanceOf(site: Site, clicks: Clicks | undefined): Importance {
  const weights = new Map<string, number>();
  let total = 0;
  for (const page of site.pages) {
    const earlier = page.before && site.before ? site.before.graph.inlinks(page.before) : 0;
    const inlinks =
      page === site.home ? site.pages.length : Math.max(site.graph.inlinks(page), earlier);
    const weight = 1 + Math.log2(1 + inlinks);
    weights.set(page.path, weight);
    total += weight;
  }
  const byLinks: Importance = (path) => (weights.get(path) ?? 1) / Math.max(total, 1);
  if (!clicks?.total) return byLinks;
  return (path) =>
    (1 - LINK_WEIGHT) * (clicks.of([path]) / clicks.total) + LINK_WEIGHT * byLinks(path);
}
