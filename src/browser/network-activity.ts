import { allHosts } from '../hosts/index.js';

/** What is polled or reported so often is no part of loading the page. */
const REPEATS = 3;
/** A request that stays open this long beside a filled page is taken for a long poll. */
const PATIENCE_MS = 3000;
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

/** One page's requests, as far as they tell whether it is still loading. */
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
    // Polls differ in a timestamp, a counter or a random number at most.
    const key =
      url.replace(/\?.*/, (query) => query.replace(/[\d.]+/g, '')) + body.replace(/[\d.]+/g, '');
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    const isData = type === 'XHR' || type === 'Fetch';
    // Requests made together are a page's parts, however alike. A poll waits for the one before.
    const isBatch = performance.now() - this.#activeAt < 5 && this.#open.size > 0;
    if (count > REPEATS && !isBatch) return;
    this.#open.set(id, { since: (this.#activeAt = performance.now()), isData });
  }

  end(id: string): void {
    if (this.#open.delete(id)) this.#activeAt = performance.now();
  }

  get waiting(): boolean {
    return this.#open.size > 0;
  }

  /** For how long nothing has been loading. `patient`: even a slow answer is waited for. */
  idleMs(patient: boolean): number {
    const now = performance.now();
    for (const { since, isData } of this.#open.values()) {
      if (patient || !isData || now - since < PATIENCE_MS) return 0;
    }
    return now - this.#activeAt;
  }
}
