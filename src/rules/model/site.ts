import { parseRobots, type Robots } from '../../crawl/robots.js';
import { isTemporary } from '../../crawl/site/hosts.js';
import { MAX_REDIRECTS } from '../../crawl/sources/source.js';
import type { MapRow } from '../../crawl/targets/redirect-map.js';
import { listedPaths } from '../../crawl/targets/sitemaps.js';
import { isOnSite, type Ref } from '../../page/facts.js';
import type { Fact, SnapshotWith } from '../../snapshot/facts.js';
import type { PathTest } from '../../snapshot/scope.js';
import type { FactGroup, Snapshot } from '../../snapshot/types.js';
import { baselineSaw } from './baseline-reach.js';
import { LinkGraph } from './graph.js';
import { leakedHost } from './leaks.js';
import { hasAlikeText } from './lookalikes.js';
import { findMissing } from '../../snapshot/not-found.js';
import { pageOutcomes, type LossReason, type PageOutcome } from './page-outcome.js';
import { Page, type HtmlPage } from './page.js';
import { pageKey } from '../../page/paths.js';
import { whyUnfit } from './replacement.js';
import { findShutOut, type ShutOut } from './shut-out.js';

/** Where a URL's redirects lead. */
export interface Trail<in F extends Fact = never> {
  /** The redirects passed, in order. Empty for a URL that answers itself. */
  hops: Page<F>[];
  /** The last URL named. Null when a redirect names none. */
  last: Ref | null;
  /** Its page, if it was asked for and does not redirect. */
  end: Page<F> | undefined;
  /** It comes back to itself, or goes on for longer than Googlebot follows. */
  loops: boolean;
}

export interface SiteView {
  /** The baseline. */
  before?: Site<Fact>;
  /** Narrows the pages that count as audited. */
  within?: PathTest;
  time?: string;
  redirectMap?: MapRow[];
}

/** One side of a comparison, as rules see it. Of each page, the facts named by `F` are visible. */
export class Site<in F extends Fact = never> {
  readonly snapshot: SnapshotWith<F>;
  readonly before: Site<F> | undefined;
  /** The audited URLs, whatever they answer. */
  readonly pages: Page<F>[];
  /** Those that answer with a page. */
  readonly htmlPages: HtmlPage<F>[];
  readonly robots: Robots;
  /** The paths that its sitemaps list. */
  readonly listed: Set<Ref>;
  /** The page that the site's root leads to. */
  readonly home: Page<F> | undefined;
  /** Set when the home page, or nearly every page, cannot be indexed. */
  readonly shutOut: ShutOut | undefined;
  /** The production root. Null for a directory that names none. */
  readonly root: URL | null;
  /** When today's run began, on both sides, so that the passing of time is no regression. */
  readonly now: number;
  /** The rows of the `redirects` option. Only today's side has them. */
  readonly redirectMap: MapRow[];
  readonly #byPath = new Map<Ref, Page<Fact>>();
  readonly #derived = new Map<unknown, unknown>();
  readonly #trails = new Map<Ref, Trail<Fact>>();

  constructor(
    snapshot: Snapshot,
    { before, within = () => true, time = snapshot.time, redirectMap = [] }: SiteView = {},
  ) {
    this.snapshot = snapshot;
    this.before = before;
    this.redirectMap = redirectMap;
    this.now = Date.parse(time);
    this.root = URL.parse(snapshot.site.siteUrl ?? '');
    this.robots = parseRobots(snapshot.robots?.text ?? '');
    this.listed = new Set(listedPaths(snapshot.sitemaps));
    const missing = findMissing(snapshot);
    for (const resource of snapshot.resources) {
      const { path } = resource;
      if (!isOnSite(path)) continue;
      const blockedBy = this.robots.blockingLine(this.hostPath(path));
      const audited = resource.audited === true && within(path);
      this.#byPath.set(path, new Page(resource, audited, blockedBy, missing.get(path)));
    }
    for (const page of this.#byPath.values()) page.isCopy &&= this.#hasUsableCanonical(page);
    const pages = [...this.#byPath.values()].filter((page) => page.audited);
    this.pages = pages;
    this.htmlPages = pages.filter((page) => page.isHtml());
    const front = this.#whole.follow('/').end;
    this.home = this.#whole.follow(front?.html?.refresh?.target ?? '').end ?? front;
    if (before) this.#pairWith(before);
    this.shutOut = findShutOut(this.#whole);
    for (const page of this.pages) page.wanted = this.#isWanted(page);
  }

  /** The pages that its own run audited, and that are outside the scope given by `within`. */
  get outOfScope(): Page[] {
    return [...this.#byPath.values()].filter((page) => page.resource.audited && !page.audited);
  }

  /** Any URL that the run knows of, audited or not. */
  page(ref: Ref | null | undefined): Page<F> | undefined {
    return ref ? this.#byPath.get(ref) : undefined;
  }

  /** As production names it. Without a production URL, a path stays a path. */
  url(ref: Ref): string {
    return isOnSite(ref) && this.root ? this.root.href + ref.slice(1) : ref;
  }

  /** With the base path, as robots.txt and root-relative links spell it. */
  hostPath(path: Ref): string {
    return (this.root?.pathname ?? '/') + path.slice(1);
  }

  /** Whether `url` gives real production URLs, fit to paste into a page. */
  get isPublished(): boolean {
    return this.root !== null && !isTemporary(this.root);
  }

  /** Whether the page's barrier is the one that `shutOut` reports for the site as a whole. */
  isShutOutWithRest(page: Page): boolean {
    const { shutOut, home } = this;
    const leftOutBefore =
      page.before?.shutOut === true && !this.before?.isShutOutWithRest(page.before);
    if (!shutOut || page.barrier !== shutOut.by) return false;
    return page === home || (shutOut.everywhere && !leftOutBefore);
  }

  has(facts: FactGroup): boolean {
    return this.snapshot.facts.includes(facts);
  }

  follow(ref: Ref): Trail<F> {
    let trail = this.#trails.get(ref);
    if (trail) return trail;
    const hops: Page<Fact>[] = [];
    let last: Ref | null = ref;
    let page = this.#whole.page(ref);
    while (page?.redirect && !hops.includes(page) && hops.length < MAX_REDIRECTS) {
      hops.push(page);
      last = page.redirect.to;
      page = this.#whole.page(last);
    }
    const loops = page?.redirect !== undefined;
    trail = { hops, last, end: loops ? undefined : page, loops };
    this.#trails.set(ref, trail);
    return trail;
  }

  get graph(): LinkGraph {
    return this.#whole.derive(buildGraph);
  }

  /** What became of each search page of the baseline, by its path. */
  get outcomes(): ReadonlyMap<Ref, PageOutcome> {
    return this.#whole.derive(pageOutcomes);
  }

  /** Why the search page that the baseline had at this URL is lost, if it is. */
  lossOf({ path }: Page): LossReason | undefined {
    const outcome = this.outcomes.get(path);
    return outcome?.state === 'lost' ? outcome.reason : undefined;
  }

  /** Whether the baseline would have shown a fault on this URL, had there been one. */
  baselineSaw({ path }: Page): boolean {
    const page = this.#whole.page(path);
    return page !== undefined && baselineSaw(page, this.#whole);
  }

  /** Works something out once for all pages. `compute` is the key, so keep it at module level. */
  derive<T>(compute: (site: Site<F>) => T): T {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as T;
  }

  /** `F` only limits what rules may read. The site itself has every fact. */
  get #whole(): Site<Fact> {
    return this as Site as Site<Fact>;
  }

  /** A search engine ignores a canonical that it cannot reach, or that leads back to the page. */
  #hasUsableCanonical(page: Page): boolean {
    const { end, last, loops } = this.follow(page.canonical ?? '');
    if (loops || last === null || end === page || leakedHost(last)) return false;
    // If the other spelling of its own URL was not read, it most likely redirects here.
    if (!end || end.unknown) return pageKey(last) !== pageKey(page.path);
    return end.ok;
  }

  #pairWith(before: Site<Fact>): void {
    const site = this.#whole;
    for (const page of this.#byPath.values()) page.before = before.page(page.path);
    // Indexable pages go first, since of several that now lead to one page they lose the most.
    const earlier = before.htmlPages.toSorted((a, b) => Number(b.indexable) - Number(a.indexable));
    for (const old of earlier) {
      const { hops, end } = site.follow(old.path);
      if (!end?.html) continue;
      // The page may have stayed, and now name another spelling of its URL as the original.
      const respelled = end.isCopy && pageKey(end.canonical ?? '') === pageKey(end.path);
      const next = respelled ? site.follow(end.canonical ?? '').end : end;
      if (!next?.html || (hops.length === 0 && !respelled)) continue;
      // A page keeps its own past, unless it was a copy and the original now leads to it.
      if (next.before?.html && !(old.indexable && next.before.isCopy)) continue;
      if (!hasAlikeText(old, next) && whyUnfit(old, next, site)) continue;
      next.before = old;
      if (hops.length === 0) end.isOldSpelling = true;
    }
  }

  #isWanted(page: Page): boolean {
    if (page.indexable || page === this.home || this.listed.has(page.path)) return true;
    if (page.before?.indexable || (this.snapshot.scope.alone && page.html)) return true;
    // While the whole site is shut out, a page's own noindex cannot be told from the rest.
    const wasLeftOut = page.before?.html !== undefined && !page.before.wanted;
    return this.shutOut?.everywhere === true && page.isHtml() && !page.isCopy && !wasLeftOut;
  }
}

function buildGraph(site: Site<'links'>): LinkGraph {
  return new LinkGraph(site);
}
