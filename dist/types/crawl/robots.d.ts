/** Google reads this much of the file. */
export declare const MAX_ROBOTS_BYTES = 512000;
export interface RobotsLine {
    /** From 1. */
    number: number;
    text: string;
}
/** A robots.txt file, read as Google reads it. URLs may be absolute, or paths from the origin. */
/** Google treats a robots.txt that is further away as missing. */
export declare const ROBOTS_HOPS = 5;
export interface Robots {
    allows(url: string | URL, agent?: string): boolean;
    /** The Disallow line that keeps the agent from this URL. */
    blockingLine(url: string | URL, agent?: string): RobotsLine | undefined;
    /** Seconds. */
    crawlDelay(agent?: string): number | undefined;
    readonly sitemaps: string[];
    /** Lines that no crawler can use, with why. */
    readonly faults: (RobotsLine & {
        why: string;
    })[];
}
export declare function parseRobots(file: Uint8Array | string): Robots;
