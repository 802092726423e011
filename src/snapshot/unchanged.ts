import type { PageFacts } from '../page/facts.js';

/**
 * Makes a page use the baseline's objects for the facts that have not changed, so that they stand
 * in memory once. Links stay, since one crawl's equal links must be one object.
 */
export function shareUnchanged(page: PageFacts, earlier: PageFacts): void {
  for (const key of Object.keys(page) as (keyof PageFacts)[]) {
    if (key !== 'links' && isSameData(page[key], earlier[key])) take(page, earlier, key);
  }
}

function take<T>(to: T, from: T, key: keyof T): void {
  to[key] = from[key];
}

/** For JSON's kinds of value only, which makes it many times faster than Node's deep comparison. */
function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    return a.every((item, index) => isSameData(item, b[index]));
  }
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => value !== undefined && isSameData(value, Reflect.get(b, key)))
  );
}
