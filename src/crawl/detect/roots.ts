import { isPreviewUrl } from '../../hosts/preview-urls.js';
import type { PageFacts } from '../../page/facts.js';
import { differingPrefixes, enclosingFolder } from '../../url/folders.js';
import { isSameSite } from '../../url/origins.js';
import { mostCommon } from '../../util/collections.js';
import { DIRECTORY_ROOT } from '../fetch/directory.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import type { EntryResult } from './entry.js';
import { RootProbe, type PathMapping } from './root-probe.js';

/** How many linked pages are asked for their canonical. */
const SAMPLES = 4;

export interface Roots {
  audited: URL;
  /** Undefined when nothing names a production address. */
  site?: URL;
  builtForSite: boolean;
}

/**
 * Finds where the site starts on the audited host, and in production unless that is `known`.
 * Canonicals are the best evidence, since each gives one page's address on both sides.
 * `alone`: no linked page and no sitemap is asked.
 */
export async function findRoots(
  entry: EntryResult,
  cache: ResponseCache,
  known: URL | undefined,
  listed: string[],
  alone = false,
): Promise<Roots> {
  const { origin, pathname } = entry.url;
  // A directory's root is the site's, even where no page lies there.
  const isDirectory = DIRECTORY_ROOT.startsWith(`${origin}/`);
  const paths = pathsOn(origin, entry.facts);
  const folder = enclosingFolder(pathname, paths);
  const probe = new RootProbe(origin, cache);
  const shift =
    (await findShift(entry, folder, probe, known, alone ? 0 : SAMPLES)) ??
    (known || alone ? undefined : await probe.shiftFromSitemap(folder, listed));

  let audited = '/';
  let base = known?.pathname ?? shift?.site ?? '/';
  if (shift && shift.audited !== shift.site) {
    audited = shift.audited + base.slice(shift.site.length);
    if (!`${pathname}/`.startsWith(audited)) audited = shift.audited;
  } else if (
    !(known && shift) &&
    folder !== base &&
    !isDirectory &&
    !alone &&
    (await probe.isRoot(folder, !known))
  ) {
    audited = folder;
    if (!known) base = folder;
  } else if (`${pathname}/`.startsWith(base)) {
    audited = base;
  }

  const siteOrigin = known?.origin ?? shift?.origin;
  const under = paths.filter((path) => path.startsWith(base)).length;
  return {
    audited: new URL(origin + audited),
    site: siteOrigin ? new URL(siteOrigin + base) : undefined,
    builtForSite:
      base !== '/' &&
      !audited.startsWith(base) &&
      under > 0 &&
      !(await probe.isPage(audited + base.slice(1))),
  };
}

/** The paths of what a page links to and loads on its own origin. */
function pathsOn(origin: string, facts: PageFacts | undefined): string[] {
  const things = facts ? [...facts.links, ...facts.assets, ...facts.images] : [];
  const urls = things.flatMap(({ target }) => (target?.startsWith(`${origin}/`) ? target : []));
  return [...new Set(urls)].map((url) => url.slice(origin.length));
}

async function findShift(
  entry: EntryResult,
  folder: string,
  probe: RootProbe,
  known: URL | undefined,
  samples: number,
): Promise<PathMapping | undefined> {
  // With the production root known and the entry at the host's root, there is nothing to learn.
  if (known && folder === '/') return undefined;
  const linked = (entry.facts?.links ?? [])
    .flatMap(({ target }) => URL.parse(target) ?? [])
    .filter((url) => url.origin === entry.url.origin && url.pathname !== entry.url.pathname)
    .filter((url) => url.search === '' && /(?:\/[^./]*|\.html?)$/.test(url.pathname));
  const sample = [...new Map(linked.map((url) => [url.href, url])).values()].slice(0, samples);

  const shiftOf = ({ url, facts }: EntryResult): PathMapping[] => {
    const canonical = URL.parse(facts?.canonicals[0]?.href ?? '');
    if (!canonical || !/^https?:$/.test(canonical.protocol)) return [];
    // A preview that names itself says nothing of production.
    if (isPreviewUrl(canonical)) return [];
    const shift = {
      origin: canonical.origin,
      ...differingPrefixes(url.pathname, canonical.pathname),
    };
    const fits = !known || (isSameSite(canonical, known) && known.pathname.startsWith(shift.site));
    return fits && folder.startsWith(shift.audited) ? [shift] : [];
  };
  const own = shiftOf(entry);
  // Equal paths cannot come from a mistake, so they need no second opinion.
  if (own[0] && own[0].audited === own[0].site) return own[0];
  const robots = await probe.robots();
  const allowed = sample.filter((url) => !robots.allows('/') || robots.allows(url));
  const visits = await Promise.all(allowed.map((url) => probe.visit(url)));
  return mostCommon([...visits.flatMap(shiftOf), ...own], (shift) => JSON.stringify(shift));
}
