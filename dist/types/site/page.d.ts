import type { Missing } from '../crawl/not-found.js';
import { type Directives } from '../page/directives.js';
import type { Canonical } from '../page/facts.js';
import type { RobotsLine } from '../robots/robots.js';
import type { Fact, HtmlWith, ResourceWith } from '../snapshot/facts.js';
import type { Resource } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
export interface Redirect {
    /** Null if the redirect target is not an http(s) URL. */
    to: Ref | null;
    permanent: boolean;
}
export type Barrier = 'robots' | 'meta' | 'header';
export type HtmlPage<F extends Fact = never> = Page<F> & {
    readonly html: HtmlWith<F>;
};
/**
 * One URL, as rules see it. Rules can read only the stored facts that `F` names. The derived
 * properties, such as `indexable`, are calculated from all facts.
 */
export declare class Page<in F extends Fact = never> {
    #private;
    readonly resource: ResourceWith<F>;
    readonly path: Ref;
    readonly status: number;
    /**
     * True if the rules check this URL. Otherwise it is known only because something refers to it, or
     * it is outside the scope of this run.
     */
    readonly audited: boolean;
    /** The facts of the HTML page, if any. A page with an instant meta refresh is a `redirect`. */
    readonly html: HtmlWith<F> | undefined;
    /** Set if the response matches the host's response for unknown paths. It then counts as a 404. */
    readonly missing: Missing | undefined;
    readonly redirect: Redirect | undefined;
    readonly directives: Directives;
    /** The line of robots.txt that blocks Googlebot from this URL. */
    readonly blockedBy: RobotsLine | undefined;
    /** The canonical tags that Google reads. */
    readonly canonicals: Canonical[];
    /** The target of the canonical tags, if they all have the same one. */
    readonly canonical: Ref | undefined;
    /** The canonical points to another URL that works. Another spelling of this URL also counts. */
    isCopy: boolean;
    /** The page should be indexed: it is the home page, is in a sitemap, or is or was indexable. */
    wanted: boolean;
    /**
     * The canonical has changed to another spelling of this URL. The rules check that URL instead.
     */
    isOldSpelling: boolean;
    /** The same page in the baseline, at this path or at one that now redirects here. */
    before: Page<F> | undefined;
    /**
     * This exists only for the type checker. It makes a rule declare every fact that a helper
     * function reads, including the optional facts.
     */
    readonly visibleFacts?: (fact: F) => void;
    constructor(resource: Resource, audited: boolean, blockedBy: RobotsLine | undefined, missing?: Missing);
    /** Whether this is a search page: it returns HTML, may be indexed, and is not a copy. */
    get indexable(): boolean;
    /** Whether the URL gave no usable response, or was not requested. */
    get unknown(): boolean;
    /** Whether the URL returns an error that every visitor would get. */
    get broken(): boolean;
    get ok(): boolean;
    /** Whether noindex or robots.txt keeps the page out of the index. */
    get shutOut(): boolean;
    /** Whether the URL returns 404, or the host's own response for unknown paths. */
    get notFound(): boolean;
    /** Whether the HTML is an empty shell that a script fills in. */
    get isShell(): boolean;
    /** Whether the HTML was an empty shell before any script ran. */
    get isRawShell(): boolean;
    /** What keeps the page out of the index, if anything. */
    get barrier(): Barrier | undefined;
    /** The page's facts before any script ran. Without `render`, this is the same as `html`. */
    get raw(): HtmlWith<F> | undefined;
    get title(): string | undefined;
    get description(): string | undefined;
    get h1(): string | undefined;
    isHtml(): this is {
        readonly html: HtmlWith<F>;
    };
}
