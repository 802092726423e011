/** Google reads this much of the file. */
export declare const MAX_ROBOTS_BYTES = 512000;
export interface RobotsLine {
    /** The line number, starting at 1. */
    number: number;
    text: string;
}
/** Google treats a robots.txt as missing if it takes more redirects than this to reach it. */
export declare const ROBOTS_HOPS = 5;
/** A robots.txt file, read as Google reads it. URLs may be absolute, or paths from the origin. */
export interface Robots {
    allows(url: string | URL, agent?: string): boolean;
    /** The Disallow line that blocks this URL for the agent. */
    blockingLine(url: string | URL, agent?: string): RobotsLine | undefined;
    /** In seconds. */
    crawlDelay(agent?: string): number | undefined;
    readonly sitemaps: string[];
    /** Lines that no crawler can use, each with the reason. */
    readonly faults: (RobotsLine & {
        why: string;
    })[];
}
export declare function parseRobots(file: Uint8Array | string): Robots;
