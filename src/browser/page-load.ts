import type { Protocol } from 'puppeteer-core';
import type { Ref } from '../url/ref.js';
import { isSuccess } from '../url/status.js';
import { cleanText } from '../util/strings.js';
import type { BrowserSite } from './browser-site.js';
import { NetworkActivity } from './network-activity.js';

const MAX_ERRORS = 5;
/** A page may reload itself, as after setting a cookie, and a host may redirect it to itself. */
const MAX_LOADS = 4;

/** What one load of a page did. */
export class PageLoad {
  readonly traffic = new NetworkActivity();
  readonly errors = new Set<string>();
  movedTo: string | undefined;
  /** A file of the site's own gave a fault that may pass. */
  stumbled = false;
  /** Rejects, with the reason in a few words, when the page is lost. */
  readonly lost: Promise<never>;
  fail: (reason: string) => void = () => undefined;
  readonly #path: Ref;
  readonly #browserSite: BrowserSite;
  #loads = 0;

  constructor(path: Ref, browserSite: BrowserSite) {
    this.#path = path;
    this.#browserSite = browserSite;
    this.lost = new Promise((_, reject) => (this.fail = (reason) => reject(new Error(reason))));
    this.lost.catch(() => undefined);
  }

  /** The browser stays on the page. Where it was to go is noted, and no form is submitted. */
  allowsNavigation({ url, method }: Protocol.Network.Request, isRedirect: boolean): boolean {
    if (method !== 'GET') return false;
    if (this.#loads === 0 || this.#browserSite.pathOf(url) === this.#path)
      return ++this.#loads <= MAX_LOADS;
    if (isRedirect) this.fail('the host sent the browser elsewhere');
    this.movedTo ??= this.#browserSite.restore(url);
    return false;
  }

  answered(url: string, status: number, isPage: boolean): void {
    if (isPage && !isSuccess(status)) this.fail(`the host answered the browser with ${status}`);
    if ((status >= 500 || status === 429) && this.#browserSite.pathOf(url)) this.stumbled = true;
  }

  threw({ exception, text, url, stackTrace }: Protocol.Runtime.ExceptionDetails): void {
    const from = url ?? stackTrace?.callFrames[0]?.url;
    // What other sites' scripts throw is not the team's to mend.
    if ((from && !this.#browserSite.pathOf(from)) || this.errors.size >= MAX_ERRORS) return;
    const [line = ''] = (exception?.description ?? String(exception?.value ?? text)).split('\n');
    // Without hosts, the same error reads the same on a preview and in production.
    this.errors.add(
      cleanText(line.replace(/^Uncaught (?:\(in promise\) )?|https?:\/\/[^/\s]+/g, ''), 200),
    );
  }
}
