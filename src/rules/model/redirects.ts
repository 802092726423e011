import { code } from '../../config/words.js';
import type { Ref } from '../../page/facts.js';
import type { Page } from './page.js';
import type { Site, Trail } from './site.js';

function redirectTargets(site: Site): Set<Ref | null | undefined> {
  return new Set(site.pages.map((page) => page.redirect?.to));
}

/** The trail from a redirect that visitors start at. One met only halfway along another has none. */
export function trailFrom(page: Page, site: Site): Trail | undefined {
  if (!page.redirect) return undefined;
  const entered =
    !site.derive(redirectTargets).has(page.path) ||
    page.resource.named === true ||
    page.before?.html !== undefined ||
    site.listed.has(page.path) ||
    site.graph.isLinked(page.path);
  return entered ? site.follow(page.path) : undefined;
}

/** "`/a` → `/b` → `/c`" */
export function route({ hops, last }: Trail): string {
  const stops = [...hops.map(({ path }) => path), last ?? '?'].map((stop) => code(stop));
  return (stops.length > 5 ? [...stops.slice(0, 3), '…', stops.at(-1)] : stops).join(' → ');
}

/** How a URL fails, as in "returns 404". Undefined for one that works, or that nothing is known of. */
export function faultOf({ hops, end, loops, last }: Trail): string | undefined {
  if (loops) return 'redirects in a loop';
  if (last === null) return 'redirects to no valid URL';
  if (!end?.broken) return undefined;
  return hops.length > 0 ? `redirects to a ${end.status}` : `returns ${end.status}`;
}

/** The rules that name a URL's own fault, which explains whatever points at that URL. */
export const URL_FAULTS = [
  'page-removed',
  'page-gone',
  'http-error',
  'redirect-loop',
  'redirect-broken',
];

/** Whether a URL that was on the site now names the same path outside the base path. */
export function strayedFrom(target: Ref, site: Site): Ref | undefined {
  const { root } = site;
  if (!root || root.pathname === '/' || !target.startsWith(`${root.origin}/`)) return undefined;
  return target.slice(root.origin.length);
}
