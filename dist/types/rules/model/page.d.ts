import type { RobotsLine } from '../../crawl/robots.js';
import { type Directives } from '../../page/directives.js';
import type { Canonical, PageFacts, Ref } from '../../page/facts.js';
import type { Resource } from '../../snapshot/types.js';
export interface Redirect {
    /** Null when it names no http(s) URL. */
    to: Ref | null;
    permanent: boolean;
}
export type HtmlPage = Page & {
    readonly html: PageFacts;
};
/** One URL, as rules see it: its stored facts, and what follows from them. */
export declare class Page {
    readonly resource: Resource;
    readonly path: Ref;
    readonly status: number;
    /** It is judged. Otherwise it was only checked, because something points at it. */
    readonly audited: boolean;
    /** Its facts, if it answers with a page. A stub that refreshes at once is a redirect instead. */
    readonly html: PageFacts | undefined;
    readonly redirect: Redirect | undefined;
    readonly directives: Directives;
    /** The line of robots.txt that keeps Googlebot from it. */
    readonly blockedBy: RobotsLine | undefined;
    /** The canonical tags that Google reads. */
    readonly canonicals: Canonical[];
    /** Where they point, if they agree. */
    readonly canonical: Ref | undefined;
    readonly indexable: boolean;
    /** It is in the index or should be: it is the home page, is in a sitemap, or was indexable. */
    wanted: boolean;
    /** The same page in the baseline, at this path or at one that now redirects here. */
    before: Page | undefined;
    constructor(resource: Resource, audited: boolean, blockedBy: RobotsLine | undefined);
    /** Nothing is known of it: it gave no usable answer, or was not asked. */
    get unknown(): boolean;
    /** It answers with an error that every visitor would get. */
    get broken(): boolean;
    get ok(): boolean;
    /** By noindex or by robots.txt. */
    get shutOut(): boolean;
    /** Its canonical names another page. The same page under another spelling of its URL counts. */
    get isCopy(): boolean;
    /** Its facts before any script ran. Without `render`, these are `html`. */
    get raw(): PageFacts | undefined;
    get title(): string | undefined;
    get description(): string | undefined;
    get h1(): string | undefined;
    isHtml(): this is HtmlPage;
}
