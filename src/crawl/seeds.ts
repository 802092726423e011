import { isOnSite, type Ref } from '../page/facts.js';
import { scopeTest } from '../snapshot/scope.js';
import type { Scope, SitemapFile, Snapshot } from '../snapshot/types.js';
import { CHECK, PAGE, type Frontier } from './frontier.js';
import { isSuccess } from './sources/source.js';
import { listedPaths } from './targets/sitemaps.js';

/** Where a crawl starts. */
export interface Seeds {
  /** The sources of a redirect map. */
  mapped: Ref[];
  scope: Scope;
  /** Given as URLs. The user has seen these, so robots.txt does not keep them from the crawl. */
  given: Ref[];
  /** From a URL list. */
  listed: Ref[];
  /** Whether the user made that list. */
  named: boolean;
  sitemaps: SitemapFile[];
  baseline: Snapshot | undefined;
  /** Pages that exist although nothing so far has led to them. */
  unlinked(): Promise<Ref[]>;
}

/** Feeds the frontier and runs it. The baseline's pages go first, so that a limit cuts new ones. */
export async function explore(frontier: Frontier, seeds: Seeds): Promise<void> {
  const inScope = scopeTest(seeds.scope);
  const earlier = earlierPages(seeds.baseline).filter(inScope);
  for (const path of seeds.given) {
    const audit = seeds.scope.mode !== 'crawl' || inScope(path);
    frontier.add(path, {
      audit,
      named: audit,
      follow: !seeds.scope.alone,
      insist: true,
      carry: true,
    });
  }
  for (const path of seeds.mapped) frontier.add(path, { insist: true, carry: true, follow: true });
  const sitemaps = seeds.scope.mode === 'list' ? [] : seeds.sitemaps;
  const inSitemaps = listedPaths(sitemaps).filter(inScope);

  if (seeds.scope.mode === 'crawl') {
    for (const path of [...earlier, ...inSitemaps]) frontier.add(path, PAGE);
    await frontier.run();
    for (const path of sitemapAlternates(sitemaps, inScope)) frontier.add(path, CHECK);
    for (const path of (await seeds.unlinked()).filter(inScope)) frontier.add(path, PAGE);
    return frontier.run();
  }

  const wanted = new Set([...seeds.listed.filter(inScope), ...inSitemaps]);
  for (const path of new Set([...earlier.filter((each) => wanted.has(each)), ...wanted])) {
    frontier.add(path, { ...PAGE, named: seeds.named, carry: true });
  }
  for (const path of sitemapAlternates(sitemaps, inScope)) frontier.add(path, CHECK);
  // A removed page leaves the sitemap with it, and must not slip out of the audit that way.
  const wasListed = new Set(listedPaths(counterparts(sitemaps, seeds.baseline)));
  const dropped = earlier.filter((path) => wasListed.has(path) && !wanted.has(path));
  for (const path of dropped) frontier.add(path, CHECK);
  await frontier.run();
  for (const path of dropped) {
    if (!isSuccess(frontier.get(path)?.status ?? 0)) frontier.add(path, PAGE);
  }
  return frontier.run();
}

/** The translations that sitemaps name for the pages in scope. */
function sitemapAlternates(sitemaps: SitemapFile[], inScope: (path: Ref) => boolean): Ref[] {
  return sitemaps
    .flatMap(({ entries }) => entries)
    .flatMap(({ target, alternates }) =>
      alternates && target && isOnSite(target) && inScope(target) ? alternates : [],
    )
    .flatMap(({ target }) => target ?? []);
}

/** What was gone already, or never reached, is not asked for again. */
function earlierPages(baseline: Snapshot | undefined): Ref[] {
  return (baseline?.resources ?? [])
    .filter(
      ({ audited, status, failure }) =>
        audited && status !== 404 && status !== 410 && failure !== 'limit',
    )
    .map(({ path }) => path);
}

/** The baseline's copies of these sitemaps. A local file may have had any name. */
function counterparts(sitemaps: SitemapFile[], baseline: Snapshot | undefined): SitemapFile[] {
  if (sitemaps.length === 0) return [];
  const locations = new Set(sitemaps.map(({ location }) => location));
  return (baseline?.sitemaps ?? []).filter(
    ({ location, parent = location }) =>
      !isOnSite(parent) || locations.has(parent) || locations.has(location),
  );
}
