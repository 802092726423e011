import { readDirectives } from '../../page/directives.js';
import type { Resource, Snapshot } from '../../snapshot/types.js';
import type { Ref } from '../../url/ref.js';
import { compareText, groupBy } from '../../util/collections.js';

const LANGUAGE = /^[a-z]{2}(?:-[a-z]{2,4})?$/i;

/** Pages of one first folder and depth likely share a template, in whatever language. */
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

/** One page of each route pattern: the home page's, then the largest. The baseline's choice stands. */
export function samplePages(
  snapshot: Snapshot,
  baseline: Snapshot | undefined,
  most: number,
): Ref[] {
  const known = new Map(baseline?.resources.filter(isMeasurable).map((old) => [old.path, old]));
  const rank = ({ path, html }: Resource): number =>
    (known.get(path)?.vitals ? 0 : known.has(path) ? 2 : 4) +
    Number(readDirectives(html?.robots ?? []).noindex);
  const byFit = (a: Resource, b: Resource): number =>
    rank(a) - rank(b) || a.path.length - b.path.length || compareText(a.path, b.path);
  const pages = snapshot.resources.filter((resource) => resource.audited && isMeasurable(resource));
  return [...groupBy(pages.sort(byFit), ({ path }) => routeOf(path))]
    .sort(
      ([a, ofA], [b, ofB]) =>
        Number(b === '/') - Number(a === '/') || ofB.length - ofA.length || compareText(a, b),
    )
    .slice(0, most)
    .flatMap(([, [first]]) => first?.path ?? []);
}
