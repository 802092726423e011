import { AuditError } from '../config/errors.js';
import type { Options } from '../config/types.js';
import type { PathTest } from '../snapshot/scope.js';
import type { RobotsFile, SiteFacts, Snapshot } from '../snapshot/types.js';
import { parseRobots, ROBOTS_HOPS } from './robots.js';
import type { Recording } from './sources/recording.js';
import { isSuccess, redirectOf } from './sources/source.js';
import { isTwin } from './site/hosts.js';

/** What robots.txt asks of this crawl. */
export interface Manners {
  blocked: PathTest;
  /** Seconds between requests. */
  delay?: number;
}

/** `base` is the production base path, since robots.txt speaks of production's URLs. */
export function mannersFor(
  file: RobotsFile | null,
  site: SiteFacts,
  base: string,
  options: Options,
  baseline: Snapshot | undefined,
): Manners {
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
export function guestManners(file: Pick<RobotsFile, 'text'> | null, base: string): Manners {
  const robots = parseRobots(file?.text ?? '');
  return {
    blocked: (path) =>
      ['crawlgate', undefined].some((agent) => !robots.allows(base + path.slice(1), agent)),
    delay: robots.crawlDelay('crawlgate'),
  };
}

/** Reads robots.txt before any page. One that is unavailable shuts a guest out, as it does Google. */
export async function behaveAsGuest(entry: URL, recording: Recording): Promise<void> {
  let url = new URL('/robots.txt', entry);
  let answer = await recording.peek(url, 'robots');
  for (
    let hop = 0, next;
    hop < ROBOTS_HOPS && (next = redirectOf(answer, url)) && isTwin(next, entry);
    hop++
  )
    answer = await recording.peek((url = next), 'robots');
  if (answer.failure || answer.status >= 500)
    throw new AuditError(
      `${url.href} could not be read: ${answer.detail ?? `it answered ${answer.status}`}.`,
    );
  const manners = guestManners(
    { text: isSuccess(answer.status) ? answer.body.toString() : '' },
    '/',
  );
  if (manners.blocked(entry.pathname + entry.search))
    throw new AuditError(`The robots.txt of ${entry.host} disallows ${entry.pathname}.`);
  recording.refuse(({ pathname, search }) => manners.blocked(pathname + search));
  if (manners.delay) recording.source.pace?.(url.origin, manners.delay);
}
