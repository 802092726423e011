import { cpus } from 'node:os';
import * as z from 'zod';
import type { CrawledSite } from '../../crawl/rendering.js';
import type { Vitals } from '../../snapshot/types.js';
import type { Options } from '../../types/options.js';
import type { Ref } from '../../url/ref.js';
import { AuditError, messageOf } from '../../util/errors.js';
import { cleanText } from '../../util/strings.js';
import { BrowserSite } from '../browser-site.js';
import { Chrome } from '../chrome.js';
import { visitorDevice } from '../devices.js';
import { Tab } from '../tab.js';
import { observeVitals } from './client/observe.js';
import { WEB_VITALS } from './library-text.js';
import type { Meter, Reading } from './meter.js';

const QUIET_MS = 800;
const MAX_SHIFTED = 3;
const SCRIPT = `window.crawlgateVitals = (${String(observeVitals)})((() => { ${WEB_VITALS}\n return webVitals; })());`;

const ms = z.number().nonnegative().transform(Math.round);
const name = z.string().transform((text) => cleanText(text, 120));
const observed = z.object({
  lcp: ms,
  cls: z.number().transform((value) => Number(value.toFixed(3))),
  tbt: ms,
  fcp: ms,
  ttfb: ms,
  element: z
    .object({
      selector: name,
      image: z.string().optional(),
      lazy: z.boolean(),
      waits: z.object({
        server: z.number(),
        discovery: z.number(),
        download: z.number(),
        paint: z.number(),
      }),
    })
    .optional()
    .catch(undefined),
  shifted: z.array(name),
});

/**
 * Measures cold loads in a browser. Each load uses a new tab, with an empty cache and no open
 * connections.
 */
export class BrowserMeter implements Meter {
  readonly runs: number;
  readonly #options: Options;
  readonly #signal: AbortSignal | undefined;
  readonly #chrome: Chrome;
  readonly #browserSites = new Map<CrawledSite, BrowserSite>();

  constructor(options: Options, signal?: AbortSignal) {
    this.runs = options.vitalsRuns;
    this.#options = options;
    this.#signal = signal;
    this.#chrome = new Chrome(options);
  }

  async measure(site: CrawledSite, path: Ref): Promise<Reading | string> {
    let browserSite = this.#browserSites.get(site);
    if (!browserSite) {
      this.#browserSites.set(site, (browserSite = await BrowserSite.open(site)));
      // The first load is a warm-up and is not counted. It includes the time for the browser to
      // start and for the host to wake up.
      await this.#load(browserSite, path);
    }
    return this.#load(browserSite, path);
  }

  async close(): Promise<void> {
    await this.#chrome.close();
    for (const browserSite of this.#browserSites.values()) browserSite.close();
  }

  async #load(browserSite: BrowserSite, path: Ref): Promise<Reading | string> {
    const { vitalsProfile: profile, userAgent, timeout } = this.#options;
    let tab: Tab | undefined;
    try {
      const browser = await this.#chrome.get();
      const version = /\d+/.exec(await browser.version())?.[0] ?? '';
      tab = await Tab.open(browser, {
        browserSite,
        device: visitorDevice(profile, version, userAgent),
        skipMedia: false,
        script: SCRIPT,
        quietMs: QUIET_MS,
        deadlineMs: timeout * 1000,
        signal: this.#signal,
      });
      const { value, pageLoad } = await tab.load(path, 'crawlgateVitals()');
      if (pageLoad.movedTo) return 'a script redirected the browser to another page';
      const { data } = observed.safeParse(value);
      if (!data) return 'it painted nothing';
      const { element, shifted, ...sample } = data;
      return {
        profile,
        machine: `${cpus().length} × ${cpus()[0]?.model.trim()}, Chrome ${version}`,
        sample,
        lcpElement: element && describe(element, browserSite),
        shifted: shifted.slice(0, MAX_SHIFTED),
      };
    } catch (error) {
      if (error instanceof AuditError) throw error;
      return messageOf(error);
    } finally {
      await tab?.close();
    }
  }
}

type Element = NonNullable<Vitals['lcpElement']>;

function describe(
  { selector, image, lazy, waits }: NonNullable<z.infer<typeof observed>['element']>,
  browserSite: BrowserSite,
): Element {
  const phases = Object.keys(waits) as Element['wait'][];
  return {
    selector,
    ...(image?.startsWith('http') && { image: cleanText(browserSite.pathOf(image) ?? image, 300) }),
    ...(lazy && { lazy }),
    wait: phases.reduce((longest, phase) => (waits[phase] > waits[longest] ? phase : longest)),
  };
}
