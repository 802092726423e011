import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { readUrl } from '../../config/targets.js';
import { AuditError } from '../../util/errors.js';
import type { BulkRequest, Outcome, PageResult } from '../api/schemas.js';
import { HttpError, logInternalError } from '../errors.js';
import type { History } from '../store/history.js';
import { pageResultOf } from './checks.js';
import { PrivateTarget, type Engine } from './engine.js';

const CACHE_MS = 5 * 60_000;
const MAX_CACHED_CHARACTERS = 16_000_000;
const CONCURRENCY = 64;
/** The maximum number of pages that clients can be waiting for. Jobs have their own queue. */
const MAX_WAITING = 1000;

/** Audits single pages. It limits concurrency, caches results and adds scores to the history. */
export class Auditor {
  readonly #engine: Engine;
  readonly #history: History;
  readonly #stopping: AbortSignal;
  readonly #limit = pLimit(CONCURRENCY);
  readonly #cache = new LRUCache<string, string>({
    ttl: CACHE_MS,
    maxSize: MAX_CACHED_CHARACTERS,
    sizeCalculation: (json) => json.length,
  });
  readonly #inFlight = new Map<string, Promise<string>>();
  #waiting = 0;

  constructor(engine: Engine, history: History, stopping: AbortSignal) {
    this.#engine = engine;
    this.#history = history;
    this.#stopping = stopping;
  }

  /** Returns the result as JSON text. Rejects with an HttpError if the page cannot be audited. */
  async one(url: string, fresh: boolean): Promise<{ json: string; cached: boolean }> {
    const cachedJson = fresh ? undefined : this.#cache.get(url);
    if (cachedJson) return { json: cachedJson, cached: true };
    const pending = fresh ? undefined : this.#inFlight.get(url);
    if (pending) return { json: await pending, cached: true };

    const audit = this.#withinWaitingLimit(1, () => this.#audit(url)).then(
      (result) => {
        const json = JSON.stringify(result);
        this.#cache.set(url, json);
        return json;
      },
      (error: unknown) => {
        this.#cache.delete(url);
        if (!(error instanceof AuditError)) throw error;
        throw new HttpError(error instanceof PrivateTarget ? 403 : 502, error.message);
      },
    );
    this.#inFlight.set(url, audit);
    return { json: await audit.finally(() => this.#inFlight.delete(url)), cached: false };
  }

  /**
   * Returns the results in the order of `urls`. No new audit starts after the client disconnects.
   */
  many({ urls, concurrency }: BulkRequest, disconnected: AbortSignal): Promise<Outcome[]> {
    return this.#withinWaitingLimit(urls.length, () =>
      pLimit(concurrency).map(urls, (url) =>
        disconnected.aborted ? { url, error: 'The request was cancelled.' } : this.outcome(url),
      ),
    );
  }

  /** Never rejects, so that an error for one URL does not affect the other results. */
  async outcome(written: string): Promise<Outcome> {
    const url = readUrl(written.trim());
    if (typeof url === 'string') return { url: written, error: `The URL ${url}` };
    try {
      return { ...(await this.#audit(url.href)), url: written };
    } catch (error) {
      if (error instanceof AuditError) return { url: written, error: error.message };
      logInternalError(error);
      return { url: written, error: 'An internal error stopped this audit.' };
    }
  }

  async #withinWaitingLimit<T>(pages: number, work: () => Promise<T>): Promise<T> {
    if (this.#waiting + pages > MAX_WAITING)
      throw new HttpError(
        429,
        'Too many pages are waiting; try again shortly, or use /api/audit/async.',
      );
    this.#waiting += pages;
    try {
      return await work();
    } finally {
      this.#waiting -= pages;
    }
  }

  #audit(url: string): Promise<PageResult> {
    return this.#limit(async () => {
      const audited = await this.#engine.audit(url, 'page', {}, { signal: this.#stopping });
      const result = pageResultOf(
        url,
        audited,
        await this.#engine.findSitemap(audited, this.#stopping),
      );
      if (this.#stopping.aborted) throw new AuditError('The server is stopping.');
      this.#history.add(url, result.timestamp, result.score);
      return result;
    });
  }
}
