import { readDirectives } from '../../page/directives.js';
import type { Resource, Snapshot } from '../../snapshot/types.js';
import type { Ref } from '../../url/ref.js';
import { compareText, groupBy } from '../../util/collections.js';

const LANGUAGE = /^[a-z]{2}(?:-[a-z]{2,4})?$/i;

/**
 * Returns a path's route pattern. Pages with the same first folder and the same depth probably
 * share a template. A language prefix is ignored.
 */
function routeOf(path: Ref): string {
  const segments = path
    .replace(/(?:index\.html?)?(?:\?.*)?$/, '')
    .split('/')
    .filter(Boolean);
  if (LANGUAGE.test(segments[0] ?? '')) segments.shift();
  return `/${segments.map((segment, at) => (at === 0 && segments.length > 1 ? segment : '*')).join('/')}`;
}

export function isMeasurable({ html }: Resource): boolean {
  return html !== undefined && html.refresh?.seconds !== 0;
}

/**
 * Picks one page for each route pattern: the home page first, then the patterns with the most
 * pages. It prefers the pages that were measured in the baseline.
 */
export function samplePages(
  snapshot: Snapshot,
  baseline: Snapshot | undefined,
  limit: number,
): Ref[] {
  const known = new Map(baseline?.resources.filter(isMeasurable).map((old) => [old.path, old]));
  const rank = ({ path, html }: Resource): number =>
    (known.get(path)?.vitals ? 0 : known.has(path) ? 2 : 4) +
    Number(readDirectives(html?.robots ?? []).noindex);
  const byPreference = (a: Resource, b: Resource): number =>
    rank(a) - rank(b) || a.path.length - b.path.length || compareText(a.path, b.path);
  const pages = snapshot.resources.filter((resource) => resource.audited && isMeasurable(resource));
  return [...groupBy(pages.sort(byPreference), ({ path }) => routeOf(path))]
    .sort(
      ([a, ofA], [b, ofB]) =>
        Number(b === '/') - Number(a === '/') || ofB.length - ofA.length || compareText(a, b),
    )
    .slice(0, limit)
    .flatMap(([, [first]]) => first?.path ?? []);
}
