import { pageKey } from '../url/paths.js';
import type { Ref } from '../url/ref.js';
import { closeWords } from '../util/close-words.js';
import { groupBy } from '../util/collections.js';
import type { Site } from './site.js';

/** Nobody types a longer path. */
const MAX_PATH = 500;
const MIN_NAME = 5;

function keyOf(path: Ref): string {
  return pageKey(path.split('?', 1)[0] ?? '')
    .toLowerCase()
    .replace(/\.mdx?$/, '');
}

function nameOf(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

/** Paths with different numbers are different pages, even if they are otherwise very similar. */
function digitsOf(key: string): string {
  return key.replace(/\D/g, '');
}

function pathIndex(site: Site): {
  paths: Map<string, Ref>;
  byName: Map<string, string[]>;
  /** The keys of each group are sorted. */
  byDigits: Map<string, string[]>;
} {
  const live = site.htmlPages.filter((page) => !page.isCopy && !page.path.includes('?'));
  const paths = new Map(live.map(({ path }) => [keyOf(path), path]));
  return {
    paths,
    byName: groupBy(paths.keys(), nameOf),
    byDigits: groupBy([...paths.keys()].sort(), digitsOf),
  };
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

  const limit = name.length < 4 || key.length > MAX_PATH ? 0 : name.length < MIN_NAME ? 1 : 2;
  const close = closeWords(key, known.byDigits.get(digitsOf(key)) ?? [], limit).sort(
    (a, b) => a.edits - b.edits,
  );
  const [best, second] = close;
  return best && best.edits !== second?.edits ? known.paths.get(best.word) : undefined;
}
