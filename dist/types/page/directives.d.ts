/**
 * The directives for Googlebot from robots meta tags and X-Robots-Tag headers. If they conflict,
 * the strictest one applies.
 */
export interface Directives {
    noindex: boolean;
    nofollow: boolean;
    nosnippet: boolean;
    /** Milliseconds since the epoch. */
    unavailableAfter?: number;
}
/**
 * Each line is the content of one tag or the value of one header. It may start with a user agent,
 * as in `googlebot: none`.
 */
export declare function readDirectives(lines: readonly string[]): Directives;
