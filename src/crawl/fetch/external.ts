import type { LookupFunction } from 'node:net';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Options } from '../../types/options.js';
import { publicOnlyLookup, RefusedAddress } from './addresses.js';
import { noResponse, type FetchResult, type Purpose, type Fetcher } from './fetcher.js';
import { HttpFetcher } from './http.js';
import { STOPPED } from './request.js';

const PER_HOST = 2;
const GAP_SECONDS = 0.25;
/** A host that fails so often in a row is spared the rest. */
const MAX_STRIKES = 3;

interface Host {
  limit: LimitFunction;
  strikes: number;
  /** Why it is not asked at all. */
  refusal?: Promise<FetchResult | undefined>;
}

/** Sites that are not the user's: asked gently, told no secret, and never on a private network. */
export class ExternalFetcher implements Fetcher {
  readonly #http: HttpFetcher;
  readonly #lookup: LookupFunction;
  readonly #limit: LimitFunction;
  readonly #signal: AbortSignal | undefined;
  readonly #hosts = new Map<string, Host>();

  constructor(
    { userAgent, timeout, retries, concurrency }: Options,
    allowsLocal: boolean,
    signal?: AbortSignal,
  ) {
    // Each connection checks its own lookup, since a name may resolve otherwise the second time.
    const lookup = publicOnlyLookup(allowsLocal);
    this.#http = new HttpFetcher({
      userAgent,
      timeout,
      retries: Math.min(retries, 1),
      signal,
      lookup,
    });
    this.#lookup = lookup;
    this.#limit = pLimit(concurrency);
    this.#signal = signal;
  }

  get requests(): number {
    return this.#http.requests;
  }

  fetch(url: URL, purpose: Purpose): Promise<FetchResult> {
    const host = this.#hosts.get(url.host) ?? { limit: pLimit(PER_HOST), strikes: 0 };
    this.#hosts.set(url.host, host);
    return host.limit(() => this.#limit(() => this.#ask(url, purpose, host)));
  }

  close(): Promise<void> {
    return this.#http.close();
  }

  async #ask(url: URL, purpose: Purpose, host: Host): Promise<FetchResult> {
    if (this.#signal?.aborted) return STOPPED;
    const refusal = await (host.refusal ??= this.#vet(url));
    if (refusal) return refusal;
    if (host.strikes >= MAX_STRIKES) return noResponse('throttled', 'its host kept failing');
    this.#http.pace(url.origin, GAP_SECONDS);
    const response = await this.#http.fetch(url, purpose);
    host.strikes = response.failure ? host.strikes + 1 : 0;
    return response;
  }

  /** A connection looks up neither an IP address nor a name that it hands to a proxy. */
  #vet({ hostname }: URL): Promise<FetchResult | undefined> {
    return new Promise((resolve) => {
      this.#lookup(hostname.replace(/^\[|\]$/g, ''), {}, (error) => {
        const failure = error instanceof RefusedAddress ? 'elsewhere' : 'network';
        resolve(error ? noResponse(failure, error.message) : undefined);
      });
    });
  }
}
