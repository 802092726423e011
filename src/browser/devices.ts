import { USER_AGENT } from '../crawl/fetch/request-headers.js';
import type { Options, Profile } from '../types/options.js';
import { VERSION } from '../util/version.js';

export interface Device {
  screen: { width: number; height: number; deviceScaleFactor: number; mobile: boolean };
  userAgent: string;
  /** The CPU throttling factor. */
  slowdown?: number;
  /** Latency is in milliseconds, and throughput is in bytes per second. */
  network?: { latency: number; downloadThroughput: number; uploadThroughput: number };
}

const MEGABIT = 1_000_000 / 8;

/**
 * Emulates a phone, because Google indexes the mobile version of a page. The screen is very tall so
 * that lazy-loaded content loads.
 */
export function crawlerDevice({ userAgent = USER_AGENT }: Options): Device {
  return { screen: { width: 412, height: 3000, deviceScaleFactor: 1, mobile: true }, userAgent };
}

/** A mid-range phone on slow 4G, or a desktop on cable. */
export function visitorDevice(
  profile: Profile,
  browserVersion: string,
  userAgent?: string,
): Device {
  const mobile = profile === 'mobile';
  const [system, kind] = mobile
    ? ['Linux; Android 14; K', 'Mobile Safari']
    : ['X11; Linux x86_64', 'Safari'];
  userAgent ??= `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${browserVersion}.0.0.0 ${kind}/537.36 crawlgate/${VERSION}`;
  return mobile
    ? {
        screen: { width: 412, height: 823, deviceScaleFactor: 1.75, mobile },
        userAgent,
        slowdown: 4,
        network: {
          latency: 150,
          downloadThroughput: 1.6 * MEGABIT,
          uploadThroughput: 0.75 * MEGABIT,
        },
      }
    : {
        screen: { width: 1350, height: 940, deviceScaleFactor: 1, mobile },
        userAgent,
        network: { latency: 40, downloadThroughput: 10 * MEGABIT, uploadThroughput: 10 * MEGABIT },
      };
}
