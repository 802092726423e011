import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import * as z from 'zod';
import { AuditError, messageOf } from '../../config/errors.js';
import type { Ref } from '../../page/facts.js';
import type { Dom, Renderer } from '../rendering.js';
import { MAX_PAGE_BYTES } from '../sources/source.js';
import { Chrome } from './chrome.js';
import { serialize } from './client/serialize.js';
import { crawlerDevice } from './devices.js';
import { Tab, type TabSettings } from './tab.js';
import { Venue, type Reachable } from './venue.js';

const QUIET_MS = 200;
const MAX_TABS = 6;
const serialized = z.object({ html: z.string(), href: z.string() });

/** Renders pages in one browser and a few tabs. */
export class BrowserRenderer implements Renderer {
  readonly #chrome: Chrome;
  readonly #settings: TabSettings;
  readonly #limit: LimitFunction;
  readonly #idle: Tab[] = [];

  static async open(site: Reachable, signal?: AbortSignal): Promise<BrowserRenderer> {
    return new BrowserRenderer(site, await Venue.open(site), signal);
  }

  private constructor({ options }: Reachable, venue: Venue, signal?: AbortSignal) {
    this.#chrome = new Chrome(options);
    this.#limit = pLimit(Math.min(options.concurrency, availableParallelism() + 1, MAX_TABS));
    const deadlineMs = options.renderTimeout * 1000;
    this.#settings = {
      venue,
      device: crawlerDevice(options),
      lean: true,
      quietMs: QUIET_MS,
      deadlineMs,
      signal,
    };
  }

  render(path: Ref): Promise<Dom | string> {
    return this.#limit(async () => {
      // A second try keeps one dropped request, or another page's crash, from blanking this one.
      const first = await this.#attempt(path);
      return typeof first === 'string' || first.stumbled ? this.#attempt(path) : first;
    });
  }

  async close(): Promise<void> {
    this.#limit.clearQueue();
    await this.#chrome.close();
    this.#settings.venue.close();
  }

  async #attempt(path: Ref): Promise<(Dom & { stumbled: boolean }) | string> {
    const { venue, signal } = this.#settings;
    if (signal?.aborted) return 'the run was stopped';
    let tab = this.#idle.pop();
    try {
      if (tab && !(await tab.clear())) {
        void tab.close();
        tab = undefined;
      }
      tab ??= await Tab.open(await this.#chrome.get(), this.#settings);
      const { value, visit, settled } = await tab.load(path, `(${String(serialize)})()`);
      const { data } = serialized.safeParse(value);
      if (!data) throw new Error('its scripts kept it from being read');
      if (data.html.length > MAX_PAGE_BYTES) throw new Error('it grew past the limit of 10 MB');
      this.#idle.push(tab);
      return {
        html: venue.restore(data.html),
        url: venue.baseOf(path),
        movedTo: visit.movedTo ?? this.#routedTo(path, data.href),
        errors: [...visit.errors],
        waiting: !settled && visit.traffic.waiting,
        stumbled: visit.stumbled,
      };
    } catch (error) {
      await tab?.close();
      if (error instanceof AuditError) throw error;
      return messageOf(error);
    }
  }

  /** A router that replaces the URL has redirected. One that only tidies its query or slash has not. */
  #routedTo(path: Ref, href: string): string | undefined {
    const { venue } = this.#settings;
    const routeOf = (ref = path): string => ref.replace(/\/?(?:index\.html)?(?:\?.*)?$/, '');
    return routeOf(venue.pathOf(href)) === routeOf(path) ? undefined : venue.restore(href);
  }
}
