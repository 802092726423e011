import { noAnswer, type Answer, type Purpose, type Source } from './source.js';

/** Keeps the answers seen while getting to know a site, so that the crawl need not ask again. */
export class Recording {
  readonly source: Source;
  readonly #kept = new Map<string, Promise<Answer>>();
  #isRefused: (url: URL) => boolean = () => false;

  constructor(source: Source) {
    this.source = source;
  }

  /** Fetches, and keeps the answer for later. */
  peek(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    let answer = this.#kept.get(url.href);
    if (!answer) this.#kept.set(url.href, (answer = this.#fetch(url, purpose)));
    return answer;
  }

  /** The kept answer, once; otherwise a new one. */
  take(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    const answer = this.#kept.get(url.href);
    this.#kept.delete(url.href);
    return answer ?? this.#fetch(url, purpose);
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
