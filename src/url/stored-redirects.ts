import type { Ref } from './ref.js';
import { MAX_REDIRECTS } from './status.js';

/**
 * Follows redirects through stored responses. `targetOf` returns undefined if the response is not a
 * redirect, and null if it is a redirect without a valid target.
 */
export function followStoredRedirects<T>(
  start: Ref,
  lookUp: (ref: Ref) => T | undefined,
  targetOf: (response: T) => Ref | null | undefined,
): { hops: T[]; last: Ref | null; end: T | undefined; loops: boolean } {
  const hops: T[] = [];
  let last: Ref | null = start;
  for (;;) {
    const response: T | undefined = last === null ? undefined : lookUp(last);
    const target: Ref | null | undefined = response && targetOf(response);
    if (!response || target === undefined) return { hops, last, end: response, loops: false };
    if (hops.includes(response) || hops.length === MAX_REDIRECTS)
      return { hops, last, end: undefined, loops: true };
    hops.push(response);
    last = target;
  }
}
