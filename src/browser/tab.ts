import type { Browser, CDPSession, Page, Protocol } from 'puppeteer-core';
import type { Ref } from '../url/ref.js';
import { messageOf } from '../util/errors.js';
import { sleep } from '../util/sleep.js';
import type { BrowserSite } from './browser-site.js';
import { watchActivity, type Activity } from './client/activity.js';
import type { Device } from './devices.js';
import { PageLoad } from './page-load.js';

const POLL_MS = 40;
/** After the deadline, a page that still answers has this long to hand over what it has. */
const GRACE_MS = 3000;
const SKIPPED = new Set(['Media', 'Font', 'TextTrack', 'Manifest', 'Ping', 'Prefetch']);
/** A refused image would set off the page's fallbacks, so each is this one clear pixel. */
const PIXEL = 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

export interface TabSettings {
  browserSite: BrowserSite;
  device: Device;
  /** Images, media, fonts and frames are left out. */
  lean: boolean;
  /** Runs in each page before its own scripts. */
  script?: string;
  /** Network and DOM must be quiet for this long. */
  quietMs: number;
  deadlineMs: number;
  signal: AbortSignal | undefined;
}

/** A tab with cookies, a cache and a process of its own, so that a page takes no other with it. */
export class Tab {
  readonly #page: Page;
  readonly #session: CDPSession;
  readonly #settings: TabSettings;
  #frameId = '';
  #visit: PageLoad | undefined;

  static async open(browser: Browser, settings: TabSettings): Promise<Tab> {
    const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
    const page = await context.newPage();
    const tab = new Tab(page, await page.createCDPSession(), settings);
    page.on('dialog', (dialog) => void dialog.dismiss().catch(() => undefined));
    page.on('error', () => tab.#visit?.fail('it crashed its tab'));
    page.on('close', () => tab.#visit?.fail('its tab was closed'));
    await tab.#prepare();
    return tab;
  }

  private constructor(page: Page, session: CDPSession, settings: TabSettings) {
    this.#page = page;
    this.#session = session;
    this.#settings = settings;
  }

  /**
   * Loads a page, lets it settle, and evaluates `expression` in it. Rejects with the reason in a few
   * words, and is then of no more use.
   */
  async load(
    path: Ref,
    expression: string,
  ): Promise<{ value: unknown; visit: PageLoad; settled: boolean }> {
    const { browserSite, deadlineMs, signal } = this.#settings;
    const visit = (this.#visit = new PageLoad(path, browserSite));
    const stop = (): void => visit.fail('the run was stopped');
    const timer = setTimeout(
      visit.fail,
      deadlineMs + GRACE_MS,
      'it did not answer by the deadline',
    );
    signal?.addEventListener('abort', stop);
    const work = async (): ReturnType<Tab['load']> => {
      const deadline = performance.now() + deadlineMs;
      const { errorText } = await this.#session.send('Page.navigate', {
        url: browserSite.addressOf(path).href,
      });
      if (errorText) throw new Error(`the browser could not load it (${errorText})`);
      const settled = await this.#settle(visit, deadline);
      return { value: await this.#evaluate(expression), visit, settled };
    };
    try {
      return await Promise.race([work(), visit.lost]);
    } finally {
      this.#visit = undefined;
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  /** Leaves the page and forgets what it stored, but keeps the cache. Returns whether that worked. */
  async clear(): Promise<boolean> {
    const { origin } = this.#settings.browserSite.addressOf('/');
    const work = async (): Promise<boolean> => {
      await this.#evaluate('sessionStorage.clear(); window.name = ""');
      // A navigation that starts before this one has ended may never be answered.
      await this.#page.goto('about:blank');
      await this.#session.send('Storage.clearDataForOrigin', {
        origin,
        storageTypes: 'cookies,local_storage,indexeddb,cache_storage',
      });
      return true;
    };
    const done = new AbortController();
    return Promise.race([
      work().catch(() => false),
      sleep(GRACE_MS, done.signal).then(() => false),
    ]).finally(() => done.abort());
  }

  async close(): Promise<void> {
    await this.#page
      .browserContext()
      .close()
      .catch(() => undefined);
  }

  async #prepare(): Promise<void> {
    const session = this.#session;
    const { device, script = '' } = this.#settings;
    this.#frameId = (await session.send('Page.getFrameTree')).frameTree.frame.id;
    session.on('Fetch.requestPaused', (event) => void this.#route(event).catch(() => undefined));
    session.on('Runtime.exceptionThrown', (event) => this.#visit?.threw(event.exceptionDetails));
    session.on(
      'Network.requestWillBeSent',
      ({ requestId, type = '', request, loaderId, frameId }) => {
        // A worker's or another frame's request ends where this session does not see it.
        if (loaderId && frameId === this.#frameId)
          this.#visit?.traffic.start(requestId, type, request.url, request.postData);
      },
    );
    session.on('Network.responseReceived', ({ response, type, frameId }) =>
      this.#visit?.answered(
        response.url,
        response.status,
        type === 'Document' && frameId === this.#frameId,
      ),
    );
    session.on('Network.loadingFinished', ({ requestId }) => this.#visit?.traffic.end(requestId));
    session.on('Network.loadingFailed', ({ requestId, errorText }) => {
      this.#visit?.traffic.end(requestId);
      if (
        this.#visit &&
        /CONNECTION_(?:RESET|CLOSED)|EMPTY_RESPONSE|LENGTH_MISMATCH|INCOMPLETE/.test(errorText)
      )
        this.#visit.stumbled = true;
    });
    const source = `if (window === top) { window.crawlgateActivity = (${String(watchActivity)})(); ${script} }`;
    await Promise.all([
      session.send('Page.enable'),
      session.send('Runtime.enable'),
      session.send('Network.enable', { maxTotalBufferSize: 0, maxPostDataSize: 2000 }),
      session.send('Fetch.enable'),
      session.send('Page.addScriptToEvaluateOnNewDocument', { source }),
      session.send('Emulation.setDeviceMetricsOverride', device.screen),
      session.send('Emulation.setUserAgentOverride', { userAgent: device.userAgent }),
      session.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
      device.slowdown && session.send('Emulation.setCPUThrottlingRate', { rate: device.slowdown }),
      device.network &&
        session.send('Network.emulateNetworkConditions', { offline: false, ...device.network }),
    ]);
  }

  /** Every request comes by here, and so does each hop of a redirect, with its own headers. */
  #route(event: Protocol.Fetch.RequestPausedEvent): Promise<unknown> {
    const { requestId, request, resourceType, frameId, redirectedRequestId } = event;
    const { browserSite, lean } = this.#settings;
    const isDocument = resourceType === 'Document';
    const allowed =
      isDocument && frameId === this.#frameId
        ? this.#visit?.allowsNavigation(request, redirectedRequestId !== undefined)
        : !lean || !(isDocument || SKIPPED.has(resourceType));
    if (!allowed || !this.#visit)
      return this.#session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    if (lean && (resourceType === 'Image' || request.url.endsWith('/favicon.ico'))) {
      const responseHeaders = entriesOf({
        'content-type': 'image/gif',
        'access-control-allow-origin': '*',
      });
      return this.#session.send('Fetch.fulfillRequest', {
        requestId,
        responseCode: 200,
        responseHeaders,
        body: PIXEL,
      });
    }
    const asked = new URL(request.url);
    const { url, headers } = browserSite.route(asked);
    const own = Object.entries(request.headers).filter(
      ([name]) => !(name.toLowerCase() in headers),
    );
    return this.#session.send('Fetch.continueRequest', {
      requestId,
      ...(url !== asked && { url: url.href }),
      ...(Object.keys(headers).length > 0 && {
        headers: entriesOf({ ...Object.fromEntries(own), ...headers }),
      }),
    });
  }

  /** False if the deadline came first. */
  async #settle(visit: PageLoad, deadline: number): Promise<boolean> {
    const { quietMs } = this.#settings;
    while (performance.now() < deadline && this.#visit === visit) {
      await sleep(POLL_MS);
      if (visit.movedTo) return true;
      if (visit.traffic.idleMs(false) < quietMs) continue;
      // It fails while the page reloads itself.
      const activity = (await this.#evaluate('crawlgateActivity()').catch(() => undefined)) as
        Activity | undefined;
      if (activity && Math.min(activity.idleMs, visit.traffic.idleMs(activity.bare)) >= quietMs)
        return true;
    }
    return false;
  }

  async #evaluate(expression: string): Promise<unknown> {
    const { result, exceptionDetails } = await this.#session
      .send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
      .catch((error: unknown) =>
        Promise.reject(new Error(`the browser lost it (${messageOf(error)})`)),
      );
    if (exceptionDetails) throw new Error('its scripts kept it from being read');
    return result.value;
  }
}

function entriesOf(headers: Record<string, string>): Protocol.Fetch.HeaderEntry[] {
  return Object.entries(headers).map(([name, value]) => ({ name, value }));
}
