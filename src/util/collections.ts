/** Groups the items by key. The groups and their items keep the original order. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The first item of the largest group. */
export function mostCommon<T>(items: Iterable<T>, keyOf: (item: T) => string): T | undefined {
  let largest: T[] = [];
  for (const group of groupBy(items, keyOf).values()) {
    if (group.length > largest.length) largest = group;
  }
  return largest[0];
}

/** Orders text by code unit, which is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
