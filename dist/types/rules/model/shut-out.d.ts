import type { Snapshot } from '../../snapshot/types.js';
import type { Barrier, Page } from './page.js';
export interface ShutOut {
    by: Barrier;
    /** Nearly every page, and not the home page alone. */
    everywhere: boolean;
    /** One of the pages. */
    example: Page;
}
interface Sample {
    snapshot: Snapshot;
    pages: Page[];
    listed: Set<string>;
    home: Page | undefined;
}
export declare function findShutOut({ snapshot, pages, listed, home }: Sample): ShutOut | undefined;
export {};
