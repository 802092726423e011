import type { RedirectMapRow } from '../input/redirect-map.js';
import type { Robots } from '../robots/robots.js';
import type { Fact, SnapshotWith } from '../snapshot/facts.js';
import type { FactGroup } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
import { LinkGraph } from './graph.js';
import { Page, type HtmlPage } from './page.js';
import type { SiteWideBlock } from './site-wide-block.js';

/** Where a URL's redirects lead. */
export interface RedirectChain<in F extends Fact = never> {
  /** The redirects passed, in order. Empty for a URL that answers itself. */
  hops: Page<F>[];
  /** The last URL named. Null when a redirect names none. */
  last: Ref | null;
  /** Its page, if it was asked for and does not redirect. */
  end: Page<F> | undefined;
  /** It comes back to itself, or goes on for longer than Googlebot follows. */
  loops: boolean;
}

/** Why a search page is lost. A rule lists the reasons that it reports under `explains`. */
export type LossReason =
  | 'removed'
  | 'http-error'
  | 'not-html'
  | 'soft-404'
  | 'notice'
  | 'noindex'
  | 'blocked'
  | 'canonical'
  | 'delayed-redirect'
  | 'broken-redirect'
  | 'redirect-to-home'
  | 'redirect-to-login'
  | 'redirect-to-error-page'
  | 'redirect-to-file'
  | 'redirect-to-blocked'
  | 'redirect-to-noindex'
  | 'redirect-to-copy'
  | 'redirect-to-preview'
  | 'temporary-redirect-off-site';

export type PageOutcome =
  | { state: 'kept' | 'retired' | 'unverified' }
  | { state: 'moved'; to: Ref }
  | { state: 'lost'; reason: LossReason; to?: Ref };

/** One side of a comparison, as rules see it. Of each page, the facts named by `F` are visible. */
export interface Site<in F extends Fact = never> {
  readonly snapshot: SnapshotWith<F>;
  /** The baseline. */
  readonly before: Site<F> | undefined;
  /** The audited URLs, whatever they answer. */
  readonly pages: Page<F>[];
  /** Those that answer with an HTML page. */
  readonly htmlPages: HtmlPage<F>[];
  /** The pages that this side's own run audited, and that today's run leaves out. */
  readonly outOfScope: Page[];
  readonly robots: Robots;
  /** The paths that its sitemaps list. */
  readonly listed: Set<Ref>;
  /** The page that the site's root leads to. */
  readonly home: Page<F> | undefined;
  /** Set when the home page, or nearly every page, cannot be indexed. */
  readonly shutOut: SiteWideBlock | undefined;
  /** The production root. Null for a directory that names none. */
  readonly root: URL | null;
  /** When today's run began. Both sides use it, so the passing of time is not a regression. */
  readonly now: number;
  /** The rows of the `redirects` option. Only today's side has them. */
  readonly redirectMap: RedirectMapRow[];
  /** Whether `url` gives real production URLs that can be pasted into a page. */
  readonly isPublished: boolean;
  readonly graph: LinkGraph;
  /** What became of each search page of the baseline, by its path. */
  readonly outcomes: ReadonlyMap<Ref, PageOutcome>;

  /** Any URL that the run knows of, audited or not. */
  page(ref: Ref | null | undefined): Page<F> | undefined;
  follow(ref: Ref): RedirectChain<F>;
  /** The production URL. If that is unknown, a path stays a path. */
  url(ref: Ref): string;
  /** The path with the base path, as robots.txt and root-relative links write it. */
  hostPath(path: Ref): string;
  has(facts: FactGroup): boolean;
  /** Whether the page is kept out of the index by the block that `shutOut` describes. */
  isShutOutWithRest(page: Page): boolean;
  /** Why the search page that the baseline had at this URL is lost, if it is. */
  lossOf(page: Page): LossReason | undefined;
  /** Whether the baseline would have shown a fault on this URL, if it had had one. */
  baselineSaw(page: Page): boolean;
  /** Computes a value once for all pages. `compute` is the cache key, so define it at module level. */
  derive<T>(compute: (site: Site<F>) => T): T;
}
