import { distance } from 'fastest-levenshtein';
import { pageKey } from '../url/paths.js';
import type { Ref } from '../url/ref.js';
import { groupBy } from '../util/collections.js';
import type { Site } from './site.js';

/** Limits the work when thousands of links on a site break at once. */
const MAX_COMPARISONS = 2_000_000;
const MIN_NAME = 5;

function keyOf(path: Ref): string {
  return pageKey(path.split('?', 1)[0] ?? '')
    .toLowerCase()
    .replace(/\.mdx?$/, '');
}

function nameOf(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

function pathIndex(site: Site): {
  paths: Map<string, Ref>;
  byName: Map<string, string[]>;
  budget: number;
} {
  const live = site.htmlPages.filter((page) => !page.isCopy && !page.path.includes('?'));
  const paths = new Map(live.map(({ path }) => [keyOf(path), path]));
  return { paths, byName: groupBy(paths.keys(), nameOf), budget: MAX_COMPARISONS };
}

/**
 * The existing page that a missing path most likely meant. Undefined if there is no clear match.
 */
export function nearestPath(missing: Ref, site: Site): Ref | undefined {
  const known = site.derive(pathIndex);
  const key = keyOf(missing);
  if (known.paths.has(key)) return known.paths.get(key);

  const name = nameOf(key);
  const sameName = name.length >= MIN_NAME ? (known.byName.get(name) ?? []) : [];
  if (sameName.length === 1) return known.paths.get(sameName[0] ?? '');
  if ((known.budget -= known.paths.size) < 0) return undefined;

  // Paths with different numbers are different pages, even if they are otherwise very similar.
  const digits = (text: string): string => text.replace(/\D/g, '');
  const limit = name.length < 4 ? 0 : name.length < MIN_NAME ? 1 : 2;
  const close = [...known.paths.keys()]
    .filter((other) => Math.abs(other.length - key.length) <= limit)
    .map((other) => ({ other, edits: distance(key, other) }))
    .filter(({ other, edits }) => edits <= limit && digits(other) === digits(key))
    .sort((a, b) => a.edits - b.edits);
  const [best, second] = close;
  return best && best.edits !== second?.edits ? known.paths.get(best.other) : undefined;
}
