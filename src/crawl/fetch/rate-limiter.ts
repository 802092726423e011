import { sleep } from '../../util/sleep.js';

const FIRST_GAP_MS = 20;
const MAX_GAP_MS = 1000;

/** Spaces out the requests to one host: by what it asks for, and by how it copes. */
export class RateLimiter {
  /** The least time between two requests. */
  floorMs = 0;
  #gapMs = 0;
  #nextAt = 0;
  #pausedUntil = 0;

  async turn(signal?: AbortSignal): Promise<void> {
    while (!signal?.aborted) {
      const now = Date.now();
      const at = Math.max(this.#nextAt, this.#pausedUntil);
      if (at <= now) {
        this.#nextAt = now + Math.max(this.floorMs, Math.floor(this.#gapMs));
        return;
      }
      await sleep(at - now, signal);
    }
  }

  /** The host asked for a pause. Every request waits for it, and they come more slowly after. */
  throttled(pauseMs: number): void {
    const now = Date.now();
    // Refusals of requests that were already under way say nothing new about the rate.
    if (now >= this.#pausedUntil) {
      this.#gapMs = Math.min(MAX_GAP_MS, Math.max(FIRST_GAP_MS, this.#gapMs * 2));
    }
    this.#pausedUntil = Math.max(this.#pausedUntil, now + pauseMs);
  }

  answered(): void {
    this.#gapMs *= 0.95;
  }
}
