import { isSuccess } from '../../url/status.js';
import {
  bytesToRead,
  noResponse,
  type Fetcher,
  type FetchResult,
  type Purpose,
} from './fetcher.js';

/** Keeps the answers seen while getting to know a site, so that the crawl need not ask again. */
export class ResponseCache {
  readonly source: Fetcher;
  readonly #kept = new Map<string, { purpose: Purpose; response: Promise<FetchResult> }>();
  #isRefused: (url: URL) => boolean = () => false;

  constructor(source: Fetcher) {
    this.source = source;
  }

  /** Fetches, and keeps the answer for later. */
  fetchAndKeep(url: URL, purpose: Purpose = 'page'): Promise<FetchResult> {
    const response = this.fetchOnce(url, purpose);
    this.#kept.set(url.href, { purpose, response });
    return response;
  }

  /** The kept answer, once; otherwise a new one. */
  async fetchOnce(url: URL, purpose: Purpose = 'page'): Promise<FetchResult> {
    const kept = this.#kept.get(url.href);
    if (!kept) return this.#fetch(url, purpose);
    this.#kept.delete(url.href);
    const response = await kept.response;
    // A sitemap that was first requested as a page has no body yet.
    const needsBody = typeof bytesToRead(purpose, response.headers) === 'number';
    const hasBody = response.body.length > 0 || kept.purpose === purpose;
    return needsBody && !hasBody && isSuccess(response.status)
      ? this.#fetch(url, purpose)
      : response;
  }

  clear(): void {
    this.#kept.clear();
  }

  /** From now on, such a URL is not requested for any reason. */
  refuse(test: (url: URL) => boolean): void {
    this.#isRefused = test;
  }

  #fetch(url: URL, purpose: Purpose): Promise<FetchResult> {
    if (this.#isRefused(url))
      return Promise.resolve(noResponse('robots', 'robots.txt disallows it'));
    return this.source.fetch(url, purpose);
  }
}
