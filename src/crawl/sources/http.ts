import { setMaxListeners } from 'node:events';
import type { LookupFunction } from 'node:net';
import type { Dispatcher } from 'undici';
import { header } from '../../page/headers.js';
import { hasChallengeHeader } from '../site/bot-walls.js';
import { openDispatcher } from './dispatcher.js';
import { exchange, STOPPED, type Outcome } from './exchange.js';
import { Pace, sleep } from './pace.js';
import { headersFor, USER_AGENT, withCookies, type Secret } from './request-headers.js';
import { noAnswer, type Answer, type Purpose, type Source } from './source.js';

const FIRST_BACKOFF_MS = 150;
const MAX_WAIT_MS = 60_000;
const MAX_TIMER_MS = 2 ** 31 - 1;
const TRANSIENT = new Set([408, 425, 500, 502, 503, 504, 520, 521, 522, 523, 524]);

export interface HttpSettings {
  secret?: Secret;
  userAgent?: string;
  /** Seconds. */
  timeout: number;
  retries: number;
  signal?: AbortSignal;
  /** Resolves the names of hosts that are connected to directly. */
  lookup?: LookupFunction;
  /** Connections that someone else keeps, and closes. */
  dispatcher?: Dispatcher;
}

/** A site over HTTP, with keep-alive, compression, retries and the environment's proxies. */
export class HttpSource implements Source {
  requests = 0;
  readonly #settings: HttpSettings;
  readonly #dispatcher: Promise<Dispatcher>;
  readonly #paces = new Map<string, Pace>();
  #secret: Secret | undefined;

  constructor(settings: HttpSettings) {
    this.#settings = settings;
    this.#secret = settings.secret;
    if (settings.signal) setMaxListeners(0, settings.signal);
    this.#dispatcher = settings.dispatcher
      ? Promise.resolve(settings.dispatcher)
      : openDispatcher(settings.lookup);
  }

  async fetch(url: URL, purpose: Purpose): Promise<Answer> {
    const { retries, signal, timeout } = this.#settings;
    const dispatcher = await this.#dispatcher;
    const pace = this.#paceOf(url.origin);
    const timeoutMs = Math.min(timeout * 1000, MAX_TIMER_MS);
    const request = { url, purpose, headers: this.#headersFor(url), timeoutMs, signal };
    for (let attempt = 0; ; attempt++) {
      await pace.turn(signal);
      if (signal?.aborted) return STOPPED;
      this.requests++;
      const answer = await exchange(dispatcher, request);
      const backoffMs = Math.min(FIRST_BACKOFF_MS * 3 ** attempt, MAX_WAIT_MS);

      // Waiting does not get a crawler past a challenge.
      if (hasChallengeHeader(answer)) return answer;
      if (isThrottled(answer)) {
        const pauseMs = retryAfterMs(answer) ?? backoffMs * 3;
        if (attempt >= retries || pauseMs > MAX_WAIT_MS) {
          return noAnswer('throttled', `it kept answering ${answer.status}`, answer.status);
        }
        pace.throttled(pauseMs);
      } else if (attempt < retriesFor(answer, retries)) {
        await sleep(backoffMs * (1 + Math.random() / 4), signal);
      } else {
        pace.answered();
        return answer;
      }
    }
  }

  pace(origin: string, seconds: number): void {
    this.#paceOf(origin).floorMs = seconds * 1000;
  }

  get cookie(): string | undefined {
    return this.#secret?.headers.cookie;
  }

  setCookies(cookies: Map<string, string | null>): void {
    this.#secret &&= withCookies(this.#secret, cookies);
  }

  async close(): Promise<void> {
    if (!this.#settings.dispatcher) await (await this.#dispatcher).destroy();
  }

  #paceOf(origin: string): Pace {
    let pace = this.#paces.get(origin);
    if (!pace) this.#paces.set(origin, (pace = new Pace()));
    return pace;
  }

  #headersFor(url: URL): Record<string, string> {
    const { userAgent = USER_AGENT } = this.#settings;
    return {
      'user-agent': userAgent,
      accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
      'accept-encoding': 'gzip, deflate, br',
      ...headersFor(url, this.#secret),
    };
  }
}

function isThrottled(answer: Answer): boolean {
  return answer.status === 429 || (answer.status === 503 && retryAfterMs(answer) !== undefined);
}

function retriesFor(answer: Outcome, retries: number): number {
  // Each try costs the whole timeout.
  if (answer.failure === 'timeout') return Math.min(retries, 1);
  const transient = answer.failure === 'network' || TRANSIENT.has(answer.status);
  return transient && !answer.final ? retries : 0;
}

function retryAfterMs({ headers }: Answer): number | undefined {
  const value = header(headers, 'retry-after')?.trim();
  if (!value) return undefined;
  const ms = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
