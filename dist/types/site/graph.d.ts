import { type Ref } from '../url/ref.js';
import type { HtmlPage, Page } from './page.js';
interface Linked {
    htmlPages: HtmlPage<'links'>[];
    home: Page<'links'> | undefined;
    page(ref: Ref | undefined): Page | undefined;
    follow(ref: Ref): {
        end: Page<'links'> | undefined;
    };
}
/** The links between the pages of a site. */
export declare class LinkGraph {
    #private;
    constructor(site: Linked);
    /** Whether any link points to exactly this path. */
    isLinked(path: Ref): boolean;
    /** How many other pages link to this page: directly, through redirects, or through a copy. */
    inlinks(page: Page): number;
    /** The number of clicks from the home page. Undefined if links do not lead from there to it. */
    depth(page: Page): number | undefined;
}
export {};
