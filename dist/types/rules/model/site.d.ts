import { type Robots } from '../../crawl/robots.js';
import type { MapRow } from '../../crawl/targets/redirect-map.js';
import { type Ref } from '../../page/facts.js';
import type { Fact, SnapshotWith } from '../../snapshot/facts.js';
import type { PathTest } from '../../snapshot/scope.js';
import type { FactGroup, Snapshot } from '../../snapshot/types.js';
import { LinkGraph } from './graph.js';
import { type LossReason, type PageOutcome } from './page-outcome.js';
import { Page, type HtmlPage } from './page.js';
import { type ShutOut } from './shut-out.js';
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
export declare class Site<in F extends Fact = never> {
    #private;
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
    constructor(snapshot: Snapshot, { before, within, time, redirectMap }?: SiteView);
    /** The pages that its own run audited, and that are outside the scope given by `within`. */
    get outOfScope(): Page[];
    /** Any URL that the run knows of, audited or not. */
    page(ref: Ref | null | undefined): Page<F> | undefined;
    /** As production names it. Without a production URL, a path stays a path. */
    url(ref: Ref): string;
    /** With the base path, as robots.txt and root-relative links spell it. */
    hostPath(path: Ref): string;
    /** Whether `url` gives real production URLs, fit to paste into a page. */
    get isPublished(): boolean;
    /** Whether the page's barrier is the one that `shutOut` reports for the site as a whole. */
    isShutOutWithRest(page: Page): boolean;
    has(facts: FactGroup): boolean;
    follow(ref: Ref): Trail<F>;
    get graph(): LinkGraph;
    /** What became of each search page of the baseline, by its path. */
    get outcomes(): ReadonlyMap<Ref, PageOutcome>;
    /** Why the search page that the baseline had at this URL is lost, if it is. */
    lossOf({ path }: Page): LossReason | undefined;
    /** Whether the baseline would have shown a fault on this URL, had there been one. */
    baselineSaw({ path }: Page): boolean;
    /** Works something out once for all pages. `compute` is the key, so keep it at module level. */
    derive<T>(compute: (site: Site<F>) => T): T;
}
