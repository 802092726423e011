import type { RobotsLine } from '../../crawl/robots.js';
import { type Directives } from '../../page/directives.js';
import type { Canonical, Ref } from '../../page/facts.js';
import type { Fact, HtmlWith, ResourceWith } from '../../snapshot/facts.js';
import type { Missing } from '../../snapshot/not-found.js';
import type { Resource } from '../../snapshot/types.js';
export interface Redirect {
    /** Null when it names no http(s) URL. */
    to: Ref | null;
    permanent: boolean;
}
export type Barrier = 'robots' | 'meta' | 'header';
export type HtmlPage<F extends Fact = never> = Page<F> & {
    readonly html: HtmlWith<F>;
};
/** One URL, as rules see it: the stored facts named by `F`, and what follows from all its facts. */
export declare class Page<in F extends Fact = never> {
    #private;
    readonly resource: ResourceWith<F>;
    readonly path: Ref;
    readonly status: number;
    /** It is judged. Otherwise it was only checked, because something points at it. */
    readonly audited: boolean;
    /** Its facts, if it answers with a page. A stub that refreshes at once is a redirect instead. */
    readonly html: HtmlWith<F> | undefined;
    /** It answers as the host does for a path that does not exist, so it counts as a 404. */
    readonly missing: Missing | undefined;
    readonly redirect: Redirect | undefined;
    readonly directives: Directives;
    /** The line of robots.txt that keeps Googlebot from it. */
    readonly blockedBy: RobotsLine | undefined;
    /** The canonical tags that Google reads. */
    readonly canonicals: Canonical[];
    /** Where they point, if they agree. */
    readonly canonical: Ref | undefined;
    /** Its canonical names a different page that works. Another spelling of its URL counts. */
    isCopy: boolean;
    /** It is in the index or should be: it is the home page, is in a sitemap, or was indexable. */
    wanted: boolean;
    /** Its canonical now names another spelling of its URL, which is judged in its place. */
    isOldSpelling: boolean;
    /** The same page in the baseline, at this path or at one that now redirects here. */
    before: Page<F> | undefined;
    /** Only for the type checker: it makes a helper's optional facts count as read too. */
    readonly visibleFacts?: (fact: F) => void;
    constructor(resource: Resource, audited: boolean, blockedBy: RobotsLine | undefined, missing?: Missing);
    /** It is a search page: it answers with HTML, may be indexed, and is not a copy. */
    get indexable(): boolean;
    /** Nothing is known of it: it gave no usable answer, or was not asked. */
    get unknown(): boolean;
    /** It answers with an error that every visitor would get. */
    get broken(): boolean;
    get ok(): boolean;
    /** By noindex or by robots.txt. */
    get shutOut(): boolean;
    /** It answers 404, or with the host's own way of saying so. */
    get notFound(): boolean;
    /** Its HTML is an empty frame for a script to fill. */
    get isShell(): boolean;
    /** The same, before any script ran. */
    get isRawShell(): boolean;
    /** What keeps it out of the index, if anything does. */
    get barrier(): Barrier | undefined;
    /** Its facts before any script ran. Without `render`, these are `html`. */
    get raw(): HtmlWith<F> | undefined;
    get title(): string | undefined;
    get description(): string | undefined;
    get h1(): string | undefined;
    isHtml(): this is {
        readonly html: HtmlWith<F>;
    };
}
