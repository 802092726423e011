import type { Protocol } from 'puppeteer-core';
import type { Ref } from '../url/ref.js';
import { isSuccess } from '../url/status.js';
import { cleanText } from '../util/strings.js';
import type { BrowserSite } from './browser-site.js';
import { NetworkActivity } from './network-activity.js';

const MAX_ERRORS = 5;
/**
 * A page may reload itself, for example after setting a cookie. A host may also redirect a page to
 * the same URL.
 */
const MAX_LOADS = 4;

/** Records what happened during one load of a page. */
export class PageLoad {
  readonly traffic = new NetworkActivity();
  readonly errors = new Set<string>();
  movedTo: string | undefined;
  /** A request failed in a way that may be temporary, so the load is worth retrying. */
  hadTransientError = false;
  /** Rejects with a short reason when the load fails. */
  readonly failure: Promise<never>;
  fail: (reason: string) => void = () => undefined;
  readonly #path: Ref;
  readonly #browserSite: BrowserSite;
  #loads = 0;

  constructor(path: Ref, browserSite: BrowserSite) {
    this.#path = path;
    this.#browserSite = browserSite;
    this.failure = new Promise((_, reject) => (this.fail = (reason) => reject(new Error(reason))));
    this.failure.catch(() => undefined);
  }

  /**
   * Keeps the browser on the page. It blocks form submissions and navigation to other pages, and
   * records the URL of the other page in `movedTo`.
   */
  allowsNavigation({ url, method }: Protocol.Network.Request, isRedirect: boolean): boolean {
    if (method !== 'GET') return false;
    if (this.#loads === 0 || this.#browserSite.pathOf(url) === this.#path)
      return ++this.#loads <= MAX_LOADS;
    if (isRedirect) this.fail('the host sent the browser elsewhere');
    this.movedTo ??= this.#browserSite.restore(url);
    return false;
  }

  onResponse(url: string, status: number, isPage: boolean): void {
    if (isPage && !isSuccess(status)) this.fail(`the host answered the browser with ${status}`);
    if ((status >= 500 || status === 429) && this.#browserSite.pathOf(url))
      this.hadTransientError = true;
  }

  onException({ exception, text, url, stackTrace }: Protocol.Runtime.ExceptionDetails): void {
    const from = url ?? stackTrace?.callFrames[0]?.url;
    // Ignore errors from third-party scripts, because the site's developers cannot fix them.
    if ((from && !this.#browserSite.pathOf(from)) || this.errors.size >= MAX_ERRORS) return;
    const [line = ''] = (exception?.description ?? String(exception?.value ?? text)).split('\n');
    // Remove origins so that the same error has the same text on a preview and in production.
    this.errors.add(
      cleanText(line.replace(/^Uncaught (?:\(in promise\) )?|https?:\/\/[^/\s]+/g, ''), 200),
    );
  }
}
