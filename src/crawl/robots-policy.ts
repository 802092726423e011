import { parseRobots, ROBOTS_HOPS } from '../robots/robots.js';
import type { RobotsFile, SiteFacts, Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import type { PathTest } from '../url/globs.js';
import { isSuccess } from '../url/status.js';
import { AuditError } from '../util/errors.js';
import { followRedirects, withinSite } from './fetch/redirects.js';
import type { ResponseCache } from './fetch/response-cache.js';

/** The limits that robots.txt sets for this crawl. */
export interface RobotsPolicy {
  blocked: PathTest;
  /** Seconds between requests. */
  delay?: number;
}

/** `base` is the production base path, because robots.txt rules refer to production URLs. */
export function robotsPolicyFor(
  file: RobotsFile | null,
  site: SiteFacts,
  base: string,
  options: Options,
  baseline: Snapshot | undefined,
): RobotsPolicy {
  if (options.ignoreRobots) return { blocked: () => false };
  const isLive =
    site.environment === 'production' &&
    (site.host === 'remote' || options.environment === 'production');
  let robots = parseRobots(file?.text ?? '');
  const delay =
    isLive && site.host === 'remote'
      ? (robots.crawlDelay('crawlgate') ?? robots.crawlDelay())
      : undefined;

  // A preview that blocks all crawlers is still audited. The baseline's robots.txt applies instead,
  // unless it blocks the whole site too.
  if (!isLive && !robots.allows(base)) {
    const earlier = parseRobots(baseline?.robots?.text ?? '');
    robots = earlier.allows(base) ? earlier : parseRobots('');
  }
  return { blocked: (path) => !robots.allows(base + path.slice(1)), delay };
}

/** On someone else's site, the rules for crawlgate and the rules for Googlebot both apply. */
export function thirdPartyPolicy(
  file: Pick<RobotsFile, 'text'> | null,
  base: string,
): RobotsPolicy {
  const robots = parseRobots(file?.text ?? '');
  return {
    blocked: (path) =>
      ['crawlgate', undefined].some((agent) => !robots.allows(base + path.slice(1), agent)),
    delay: robots.crawlDelay('crawlgate'),
  };
}

/**
 * Fetches robots.txt before any page. If it is unavailable, the site is not crawled. Google does
 * the same.
 */
export async function obeyRobotsFromStart(entry: URL, cache: ResponseCache): Promise<void> {
  const { url, response } = await followRedirects(
    new URL('/robots.txt', entry),
    (each) => cache.fetchAndKeep(each, 'robots'),
    { limit: ROBOTS_HOPS, next: withinSite(entry) },
  );
  if (response.failure || response.status >= 500)
    throw new AuditError(
      `${url.href} could not be read: ${response.detail ?? `it returned ${response.status}`}.`,
    );
  const policy = thirdPartyPolicy(
    { text: isSuccess(response.status) ? response.body.toString() : '' },
    '/',
  );
  if (policy.blocked(entry.pathname + entry.search))
    throw new AuditError(`The robots.txt of ${entry.host} disallows ${entry.pathname}.`);
  cache.refuse(({ pathname, search }) => policy.blocked(pathname + search));
  if (policy.delay) cache.fetcher.pace?.(url.origin, policy.delay);
}
