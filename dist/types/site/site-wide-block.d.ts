import type { Snapshot } from '../snapshot/types.js';
import type { Barrier, Page } from './page.js';
export interface SiteWideBlock {
    by: Barrier;
    /** True if nearly every page is blocked. Otherwise the block is reported for the home page. */
    everywhere: boolean;
    /** One of the blocked pages. */
    example: Page;
}
interface Sample {
    snapshot: Snapshot;
    pages: Page[];
    listed: Set<string>;
    home: Page | undefined;
}
export declare function findSiteWideBlock({ snapshot, pages, listed, home, }: Sample): SiteWideBlock | undefined;
export {};
