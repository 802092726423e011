import { EnvHttpProxyAgent, request } from 'undici';
import * as z from 'zod';
import type { CrawledSite } from '../../crawl/rendering.js';
import type { Options } from '../../types/options.js';
import type { FieldMetrics } from '../../types/report.js';
import type { Ref } from '../../url/ref.js';
import { AuditError } from '../../util/errors.js';
import { sleep } from '../../util/sleep.js';
import type { Meter, Reading } from './meter.js';

const ENDPOINT = 'https://pagespeedonline.googleapis.com/pagespeedonline/v5/runPagespeed';
/** The service loads the page itself, which can take a minute or two. */
const TIMEOUT_MS = 120_000;
const RETRY_MS = 2000;

const FIELD_KEYS: Record<keyof FieldMetrics, string> = {
  lcp: 'LARGEST_CONTENTFUL_PAINT_MS',
  inp: 'INTERACTION_TO_NEXT_PAINT',
  cls: 'CUMULATIVE_LAYOUT_SHIFT_SCORE',
  fcp: 'FIRST_CONTENTFUL_PAINT_MS',
  ttfb: 'EXPERIMENTAL_TIME_TO_FIRST_BYTE',
};

const measured = z
  .object({ numericValue: z.number() })
  .transform(({ numericValue }) => numericValue);
const result = z.object({
  lighthouseResult: z.object({
    categories: z.object({ performance: z.object({ score: z.number().nullish() }) }),
    audits: z.object({
      'largest-contentful-paint': measured,
      'cumulative-layout-shift': measured,
      'total-blocking-time': measured,
      'first-contentful-paint': measured,
      'server-response-time': measured.catch(0),
    }),
  }),
  loadingExperience: z
    .object({
      origin_fallback: z.boolean().optional(),
      metrics: z.record(z.string(), z.object({ percentile: z.number().optional() })).optional(),
    })
    .optional(),
});

/** Measures a public page with PageSpeed Insights. */
export class PagespeedMeter implements Meter {
  /** The service caches its result for a while, so more requests would return the same sample. */
  readonly runs = 1;
  readonly #options: Options;
  readonly #key: string;
  readonly #signal: AbortSignal | undefined;
  readonly #dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false, headersTimeout: TIMEOUT_MS });

  constructor(options: Options, key: string, signal?: AbortSignal) {
    this.#options = options;
    this.#key = key;
    this.#signal = signal;
  }

  async measure({ mapping }: CrawledSite, path: Ref): Promise<Reading | string> {
    const { vitalsProfile: profile, pagespeedUrl = ENDPOINT } = this.#options;
    const url = new URL(pagespeedUrl);
    const query = {
      url: mapping.urlOf(path).href,
      strategy: profile.toUpperCase(),
      category: 'PERFORMANCE',
      key: this.#key,
    };
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);

    let { status, text } = await this.#request(url);
    if (status === 0 || status === 429 || status >= 500) {
      await sleep(RETRY_MS, this.#signal);
      ({ status, text } = await this.#request(url));
    }
    // Do not show the service's error message, because it may contain the key.
    if (status === 401 || status === 403 || (status === 400 && /API[ _]key/i.test(text)))
      throw new AuditError(
        `PageSpeed Insights refused the key (${status}); check pagespeed-key, and that its API is enabled.`,
      );
    if (status !== 200)
      return `PageSpeed Insights ${status ? `responded with ${status}` : 'did not respond'}`;
    return readingOf(text, profile) ?? 'PageSpeed Insights could not load it';
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #request(url: URL): Promise<{ status: number; text: string }> {
    try {
      const { statusCode, body } = await request(url, {
        dispatcher: this.#dispatcher,
        signal: this.#signal,
      });
      return { status: statusCode, text: await body.text() };
    } catch {
      return { status: 0, text: '' };
    }
  }
}

function readingOf(text: string, profile: Reading['profile']): Reading | undefined {
  let data;
  try {
    data = result.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
  const { audits, categories } = data.lighthouseResult;
  const { metrics, origin_fallback: isOriginData } = data.loadingExperience ?? {};
  const field = Object.entries(isOriginData ? {} : FIELD_KEYS).flatMap(([name, key]) => {
    const value = metrics?.[key]?.percentile;
    return value === undefined ? [] : [[name, name === 'cls' ? value / 100 : value] as const];
  });
  const { score } = categories.performance;
  return {
    profile,
    sample: {
      lcp: Math.round(audits['largest-contentful-paint']),
      cls: Number(audits['cumulative-layout-shift'].toFixed(3)),
      tbt: Math.round(audits['total-blocking-time']),
      fcp: Math.round(audits['first-contentful-paint']),
      ttfb: Math.round(audits['server-response-time']),
    },
    ...(typeof score === 'number' && { performanceScore: Math.round(score * 100) }),
    ...(field.length > 0 && { field: Object.fromEntries(field) }),
  };
}
