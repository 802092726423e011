import { type Ref } from '../../page/facts.js';
import type { HtmlPage, Page } from './page.js';
interface Linked {
    htmlPages: HtmlPage<'links'>[];
    home: Page<'links'> | undefined;
    page(ref: Ref | undefined): Page | undefined;
    follow(ref: Ref): {
        end: Page<'links'> | undefined;
    };
}
/** Which pages link to which. */
export declare class LinkGraph {
    #private;
    constructor(site: Linked);
    /** Whether any link names this very path. */
    isLinked(path: Ref): boolean;
    /** How many other pages link to it: directly, through redirects, or to a copy of it. */
    inlinks(page: Page): number;
    /** Clicks from the home page. Undefined where no links lead. */
    depth(page: Page): number | undefined;
}
export {};
