import type { Snapshot } from '../snapshot/types.js';
import { mostCommon } from '../util/collections.js';
import type { Barrier, Page } from './page.js';

const NEARLY_EVERY = 0.9;
/** Fewer pages than this say nothing about a site. */
const ENOUGH_PAGES = 5;

export interface SiteWideBlock {
  by: Barrier;
  /** Nearly every page, and not the home page alone. */
  everywhere: boolean;
  /** One of the pages. */
  example: Page;
}

interface Sample {
  snapshot: Snapshot;
  pages: Page[];
  listed: Set<string>;
  home: Page | undefined;
}

export function findSiteWideBlock({
  snapshot,
  pages,
  listed,
  home,
}: Sample): SiteWideBlock | undefined {
  const candidates = pages.filter((page) => page.html ?? page.blockedBy);
  // Filters and searches can outnumber real pages, so judge by those known to be meant for the index.
  const meant = candidates.filter((page) => listed.has(page.path) || page.before?.indexable);
  const population = meant.length > 0 ? meant : candidates;
  const barred = population.filter(({ barrier }) => barrier);
  const homeIsBarred = home?.audited === true && home.barrier !== undefined;

  const { mode, folders } = snapshot.scope;
  const speaksForSite =
    population.length >= ENOUGH_PAGES &&
    mode !== 'list' &&
    folders.includes('/') &&
    (meant.length > 0 || barred.length >= candidates.length - 1);
  const everywhere =
    barred.length >= population.length * NEARLY_EVERY && (homeIsBarred || speaksForSite);
  const example = homeIsBarred
    ? home
    : everywhere
      ? mostCommon(barred, (page) => page.barrier ?? '')
      : undefined;
  const by = example?.barrier;
  return by && { by, everywhere, example };
}
