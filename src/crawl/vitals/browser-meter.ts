import { cpus } from 'node:os';
import * as z from 'zod';
import { AuditError, messageOf } from '../../config/errors.js';
import type { Options } from '../../config/types.js';
import type { Ref } from '../../page/facts.js';
import { keepText } from '../../page/strings.js';
import type { Vitals } from '../../snapshot/types.js';
import { Chrome } from '../browser/chrome.js';
import { visitorDevice } from '../browser/devices.js';
import { Tab } from '../browser/tab.js';
import { Venue, type Reachable } from '../browser/venue.js';
import { observeVitals } from './client/observe.js';
import { WEB_VITALS } from './library-text.js';
import type { Meter, Reading } from './meter.js';

const QUIET_MS = 800;
const MAX_SHIFTED = 3;
const SCRIPT = `window.crawlgateVitals = (${String(observeVitals)})((() => { ${WEB_VITALS}\n return webVitals; })());`;

const ms = z.number().nonnegative().transform(Math.round);
const name = z.string().transform((text) => keepText(text, 120));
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

/** Measures cold loads in a browser: each has a new tab, with no cache and no connection. */
export class BrowserMeter implements Meter {
  readonly runs: number;
  readonly #options: Options;
  readonly #signal: AbortSignal | undefined;
  readonly #chrome: Chrome;
  readonly #venues = new Map<Reachable, Venue>();

  constructor(options: Options, signal?: AbortSignal) {
    this.runs = options.vitalsRuns;
    this.#options = options;
    this.#signal = signal;
    this.#chrome = new Chrome(options);
  }

  async measure(site: Reachable, path: Ref): Promise<Reading | string> {
    let venue = this.#venues.get(site);
    if (!venue) {
      this.#venues.set(site, (venue = await Venue.open(site)));
      // The first load pays for the browser's start and the host's waking, and is not counted.
      await this.#load(venue, path);
    }
    return this.#load(venue, path);
  }

  async close(): Promise<void> {
    await this.#chrome.close();
    for (const venue of this.#venues.values()) venue.close();
  }

  async #load(venue: Venue, path: Ref): Promise<Reading | string> {
    const { vitalsProfile: profile, userAgent, timeout } = this.#options;
    let tab: Tab | undefined;
    try {
      const browser = await this.#chrome.get();
      const version = /\d+/.exec(await browser.version())?.[0] ?? '';
      tab = await Tab.open(browser, {
        venue,
        device: visitorDevice(profile, version, userAgent),
        lean: false,
        script: SCRIPT,
        quietMs: QUIET_MS,
        deadlineMs: timeout * 1000,
        signal: this.#signal,
      });
      const { value, visit } = await tab.load(path, 'crawlgateVitals()');
      if (visit.movedTo) return 'a script sent the browser elsewhere';
      const { data } = observed.safeParse(value);
      if (!data) return 'it painted nothing';
      const { element, shifted, ...sample } = data;
      return {
        profile,
        machine: `${cpus().length} × ${cpus()[0]?.model.trim()}, Chrome ${version}`,
        sample,
        lcpElement: element && describe(element, venue),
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
  venue: Venue,
): Element {
  const phases = Object.keys(waits) as Element['wait'][];
  return {
    selector,
    ...(image?.startsWith('http') && { image: keepText(venue.pathOf(image) ?? image, 300) }),
    ...(lazy && { lazy }),
    wait: phases.reduce((longest, phase) => (waits[phase] > waits[longest] ? phase : longest)),
  };
}
