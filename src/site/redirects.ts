import type { Missing } from '../crawl/not-found.js';
import type { Fact } from '../snapshot/facts.js';
import { isErrorPath, isHomePath, withoutQuery } from '../url/paths.js';
import type { Ref } from '../url/ref.js';
import { code } from '../util/words.js';
import { looksLikeError } from './lookalikes.js';
import type { Page } from './page.js';
import type { Site, RedirectChain } from './site.js';

function redirectTargets(site: Site): Set<Ref | null | undefined> {
  return new Set(site.pages.map((page) => page.redirect?.to));
}

/**
 * The redirect chain that starts at this page. Undefined if the page does not redirect, or if
 * visitors reach it only in the middle of another chain.
 */
export function redirectChainFrom<F extends Fact>(
  page: Page<F>,
  site: Site<F>,
): RedirectChain<F> | undefined {
  if (!page.redirect) return undefined;
  const isEntryPoint =
    !site.derive(redirectTargets).has(page.path) ||
    page.resource.named === true ||
    page.before?.html !== undefined ||
    site.listed.has(page.path) ||
    site.graph.isLinked(page.path);
  return isEntryPoint ? site.follow(page.path) : undefined;
}

/** Formats a redirect chain, for example "`/a` → `/b` → `/c`". */
export function describeChain({ hops, last }: RedirectChain): string {
  const stops = [...hops.map(({ path }) => path), last ?? '?'].map((stop) => code(stop));
  return (stops.length > 5 ? [...stops.slice(0, 3), '…', stops.at(-1)] : stops).join(' → ');
}

/**
 * Describes how a URL fails, for example "returns 404". Undefined if the URL works, or if its
 * response is unknown.
 */
export function failureOfChain({ hops, end, loops, last }: RedirectChain): string | undefined {
  if (loops) return 'redirects in a loop';
  if (last === null) return 'redirects to no valid URL';
  if (!end?.broken) return undefined;
  if (hops.length === 0) return responseOf(end);
  return end.status >= 400 ? `redirects to a ${end.status}` : 'redirects to a missing page';
}

const MISSING: Record<Missing, string> = {
  forbidden: 'returns 403, as every missing path on this host does',
  'home-page': 'shows the home page, as every missing path on this host does',
  'error-page': 'shows the host’s “not found” page',
  streamed: 'streams a “not found” page, with status 200',
};

/** Describes the response of a broken URL, for example "returns 404". */
export function responseOf({ missing, status }: Page): string {
  return missing ? MISSING[missing] : `returns ${status}`;
}

/**
 * Some hosts redirect every unknown path to an error page or to the home page. A temporary redirect
 * to the home page does not count, because sites also send visitors there until they sign in.
 */
export function redirectsAsMissing(
  { hops, end }: RedirectChain<'content'>,
  site: Site,
): string | undefined {
  const [probe] = site.snapshot.notFound ?? [];
  const hop = hops.find(({ redirect }) => withoutQuery(redirect?.to ?? '') === probe?.location);
  if (!hop || !end || hop.status !== probe?.status || isHomePath(hop.path)) return undefined;
  if (looksLikeError(end) || isErrorPath(end.path)) return 'redirects to the “not found” page';
  return end === site.home && hop.redirect?.permanent
    ? 'redirects to the home page, as every missing path on this host does'
    : undefined;
}

/**
 * The rules that report a broken URL. Their findings explain the findings on pages that refer to
 * that URL.
 */
export const URL_ERROR_RULES = [
  'page-removed',
  'page-gone',
  'http-error',
  'redirect-loop',
  'redirect-broken',
  'redirect-to-home',
  'soft-404',
  'page-lost',
];

/**
 * If the target has the site's origin but is outside its base path, returns the target's path. The
 * caller can then check whether the URL only lacks the base path.
 */
export function pathOutsideBase(target: Ref, site: Site): Ref | undefined {
  const { root } = site;
  if (!root || root.pathname === '/' || !target.startsWith(`${root.origin}/`)) return undefined;
  return target.slice(root.origin.length);
}
