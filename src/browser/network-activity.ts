import { allHosts } from '../hosts/index.js';

/**
 * A request that repeats more often than this is polling or tracking, and not part of the page
 * load.
 */
const MAX_REPEATS = 3;
/**
 * If the page already has content, a data request that stays open this long is treated as a long
 * poll.
 */
const LONG_POLL_MS = 3000;
const NEVER_AWAITED = new Set([
  'Ping',
  'EventSource',
  'WebSocket',
  'Media',
  'Prefetch',
  'CSPViolationReport',
  'Other',
]);
const ANALYTICS =
  /^https?:\/\/[^/]*\b(?:google-analytics\.com|analytics\.google\.com|doubleclick\.net|segment\.io|sentry\.io|hotjar\.(?:com|io)|clarity\.ms|mixpanel\.com|amplitude\.com|posthog\.com|plausible\.io|nr-data\.net)\//;
const REPORTING = [ANALYTICS, ...allHosts('analyticsUrl')];

/** Tracks a page's requests to detect whether the page is still loading. */
export class NetworkActivity {
  readonly #open = new Map<string, { since: number; isData: boolean }>();
  readonly #counts = new Map<string, number>();
  #activeAt = performance.now();

  start(id: string, type: string, url: string, body = ''): void {
    if (
      NEVER_AWAITED.has(type) ||
      REPORTING.some((pattern) => pattern.test(url)) ||
      !url.startsWith('http')
    )
      return;
    // Ignore numbers, because polling requests differ only in a timestamp, a counter or a random
    // number.
    const key =
      url.replace(/\?.*/, (query) => query.replace(/[\d.]+/g, '')) + body.replace(/[\d.]+/g, '');
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    const isData = type === 'XHR' || type === 'Fetch';
    // Requests that start together are part of the page load, even if they look the same. A polling
    // request starts only after the previous one has ended.
    const isBatch = performance.now() - this.#activeAt < 5 && this.#open.size > 0;
    if (count > MAX_REPEATS && !isBatch) return;
    this.#open.set(id, { since: (this.#activeAt = performance.now()), isData });
  }

  end(id: string): void {
    if (this.#open.delete(id)) this.#activeAt = performance.now();
  }

  get waiting(): boolean {
    return this.#open.size > 0;
  }

  /**
   * Returns how long the network has been idle. With `waitForSlow`, a request that looks like a
   * long poll also counts as activity.
   */
  idleMs(waitForSlow: boolean): number {
    const now = performance.now();
    for (const { since, isData } of this.#open.values()) {
      if (waitForSlow || !isData || now - since < LONG_POLL_MS) return 0;
    }
    return now - this.#activeAt;
  }
}
