import { bodyNeed, isSuccess, noAnswer, type Answer, type Purpose, type Source } from './source.js';

/** Keeps the answers seen while getting to know a site, so that the crawl need not ask again. */
export class Recording {
  readonly source: Source;
  readonly #kept = new Map<string, { purpose: Purpose; answer: Promise<Answer> }>();
  #isRefused: (url: URL) => boolean = () => false;

  constructor(source: Source) {
    this.source = source;
  }

  /** Fetches, and keeps the answer for later. */
  peek(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    const answer = this.take(url, purpose);
    this.#kept.set(url.href, { purpose, answer });
    return answer;
  }

  /** The kept answer, once; otherwise a new one. */
  async take(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    const kept = this.#kept.get(url.href);
    if (!kept) return this.#fetch(url, purpose);
    this.#kept.delete(url.href);
    const answer = await kept.answer;
    // A sitemap that was first requested as a page has no body yet.
    const needsBody = typeof bodyNeed(purpose, answer.headers) === 'number';
    const hasBody = answer.body.length > 0 || kept.purpose === purpose;
    return needsBody && !hasBody && isSuccess(answer.status) ? this.#fetch(url, purpose) : answer;
  }

  clear(): void {
    this.#kept.clear();
  }

  /** From now on, such a URL is not requested for any reason. */
  refuse(test: (url: URL) => boolean): void {
    this.#isRefused = test;
  }

  #fetch(url: URL, purpose: Purpose): Promise<Answer> {
    if (this.#isRefused(url)) return Promise.resolve(noAnswer('robots', 'robots.txt disallows it'));
    return this.source.fetch(url, purpose);
  }
}
