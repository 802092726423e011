import type { PageFacts } from '../page/facts.js';

/**
 * Saves memory by making a page reuse the baseline's objects for facts that have not changed. Links
 * are skipped, because equal links within one crawl must be the same object.
 */
export function shareUnchanged(page: PageFacts, earlier: PageFacts): void {
  for (const key of Object.keys(page) as (keyof PageFacts)[]) {
    if (key !== 'links' && isSameData(page[key], earlier[key])) copyProperty(page, earlier, key);
  }
}

function copyProperty<T>(to: T, from: T, key: keyof T): void {
  to[key] = from[key];
}

/** Supports only JSON values, which makes it many times faster than Node's deep comparison. */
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
