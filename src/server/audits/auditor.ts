import pLimit from 'p-limit';
import { AuditError } from '../../config/errors.js';
import { readUrl } from '../../config/targets.js';
import type { BulkRequest, Outcome, PageResult } from '../api/schemas.js';
import { HttpError, logFault } from '../errors.js';
import type { History } from '../store/history.js';
import { pageResultOf } from './checks.js';
import { PrivateTarget, type Engine } from './engine.js';

const CACHE_MS = 5 * 60_000;
const MAX_CACHED_CHARACTERS = 16_000_000;
const AT_ONCE = 64;
/** Pages that clients are waiting for. Jobs have a queue of their own. */
const MAX_WAITING = 1000;

/** Audits single pages: within limits, through a cache, and into the history. */
export class Auditor {
  readonly #engine: Engine;
  readonly #history: History;
  readonly #stopping: AbortSignal;
  readonly #limit = pLimit(AT_ONCE);
  /** Oldest first. */
  readonly #cache = new Map<string, { json: string; until: number }>();
  readonly #underWay = new Map<string, Promise<string>>();
  #cachedCharacters = 0;
  #waiting = 0;

  constructor(engine: Engine, history: History, stopping: AbortSignal) {
    this.#engine = engine;
    this.#history = history;
    this.#stopping = stopping;
  }

  /** The result as JSON text. Rejects with an HttpError. */
  async one(url: string, fresh: boolean): Promise<{ json: string; cached: boolean }> {
    const kept = fresh ? undefined : this.#cache.get(url);
    if (kept && kept.until > Date.now()) return { json: kept.json, cached: true };
    const joined = fresh ? undefined : this.#underWay.get(url);
    if (joined) return { json: await joined, cached: true };

    const audit = this.#admitting(1, () => this.#audit(url)).then(
      (result) => this.#keep(url, JSON.stringify(result)),
      (error: unknown) => {
        this.#forget(url);
        if (!(error instanceof AuditError)) throw error;
        throw new HttpError(error instanceof PrivateTarget ? 403 : 502, error.message);
      },
    );
    this.#underWay.set(url, audit);
    return { json: await audit.finally(() => this.#underWay.delete(url)), cached: false };
  }

  /** In the order given. Once the client has gone, no further page is started. */
  many({ urls, concurrency }: BulkRequest, gone: AbortSignal): Promise<Outcome[]> {
    return this.#admitting(urls.length, () =>
      pLimit(concurrency).map(urls, (url) =>
        gone.aborted ? { url, error: 'The request was given up.' } : this.outcome(url),
      ),
    );
  }

  /** Never rejects: one URL's fault spoils no other's result. */
  async outcome(written: string): Promise<Outcome> {
    const url = readUrl(written.trim());
    if (typeof url === 'string') return { url: written, error: `The URL ${url}` };
    try {
      return { ...(await this.#audit(url.href)), url: written };
    } catch (error) {
      if (error instanceof AuditError) return { url: written, error: error.message };
      logFault(error);
      return { url: written, error: 'An internal error stopped this audit.' };
    }
  }

  async #admitting<T>(pages: number, work: () => Promise<T>): Promise<T> {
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

  #keep(url: string, json: string): string {
    this.#forget(url);
    this.#cache.set(url, { json, until: Date.now() + CACHE_MS });
    this.#cachedCharacters += json.length;
    for (const [oldest, { until }] of this.#cache) {
      if (until > Date.now() && this.#cachedCharacters <= MAX_CACHED_CHARACTERS) break;
      this.#forget(oldest);
    }
    return json;
  }

  #forget(url: string): void {
    this.#cachedCharacters -= this.#cache.get(url)?.json.length ?? 0;
    this.#cache.delete(url);
  }
}
