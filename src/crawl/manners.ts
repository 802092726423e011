import type { Options } from '../config/types.js';
import type { PathTest } from '../snapshot/scope.js';
import type { RobotsFile, SiteFacts, Snapshot } from '../snapshot/types.js';
import { parseRobots } from './robots.js';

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
