import { parseRobots, ROBOTS_HOPS } from '../robots/robots.js';
import type { RobotsFile, SiteFacts, Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import type { PathTest } from '../url/globs.js';
import { isSuccess } from '../url/status.js';
import { AuditError } from '../util/errors.js';
import { followRedirects, withinSite } from './fetch/redirects.js';
import type { ResponseCache } from './fetch/response-cache.js';

/** What robots.txt asks of this crawl. */
export interface RobotsPolicy {
  blocked: PathTest;
  /** Seconds between requests. */
  delay?: number;
}

/** `base` is the production base path, since robots.txt speaks of production's URLs. */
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

  // A preview that shuts everyone out is still ours to audit, on the paths that production opens.
  if (!isLive && !robots.allows(base)) {
    const earlier = parseRobots(baseline?.robots?.text ?? '');
    robots = earlier.allows(base) ? earlier : parseRobots('');
  }
  return { blocked: (path) => !robots.allows(base + path.slice(1)), delay };
}

/** On someone else's site, what it tells crawlgate holds beside what it tells Googlebot. */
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

/** Reads robots.txt before any page. One that is unavailable shuts a guest out, as it does Google. */
export async function obeyRobotsFromStart(entry: URL, cache: ResponseCache): Promise<void> {
  const { url, response } = await followRedirects(
    new URL('/robots.txt', entry),
    (each) => cache.fetchAndKeep(each, 'robots'),
    { limit: ROBOTS_HOPS, next: withinSite(entry) },
  );
  if (response.failure || response.status >= 500)
    throw new AuditError(
      `${url.href} could not be read: ${response.detail ?? `it answered ${response.status}`}.`,
    );
  const policy = thirdPartyPolicy(
    { text: isSuccess(response.status) ? response.body.toString() : '' },
    '/',
  );
  if (policy.blocked(entry.pathname + entry.search))
    throw new AuditError(`The robots.txt of ${entry.host} disallows ${entry.pathname}.`);
  cache.refuse(({ pathname, search }) => policy.blocked(pathname + search));
  if (policy.delay) cache.source.pace?.(url.origin, policy.delay);
}
