import type { Answer, Purpose, Source } from './source.js';

/** Keeps the answers seen while getting to know a site, so that the crawl need not ask again. */
export class Recording {
  readonly source: Source;
  readonly #kept = new Map<string, Promise<Answer>>();

  constructor(source: Source) {
    this.source = source;
  }

  /** Fetches, and keeps the answer for later. */
  peek(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    let answer = this.#kept.get(url.href);
    if (!answer) this.#kept.set(url.href, (answer = this.source.fetch(url, purpose)));
    return answer;
  }

  /** The kept answer, once; otherwise a new one. */
  take(url: URL, purpose: Purpose = 'page'): Promise<Answer> {
    const answer = this.#kept.get(url.href);
    this.#kept.delete(url.href);
    return answer ?? this.source.fetch(url, purpose);
  }

  clear(): void {
    this.#kept.clear();
  }
}
