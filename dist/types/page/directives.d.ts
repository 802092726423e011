/** What robots meta tags and X-Robots-Tag headers tell Googlebot. The strictest wins. */
export interface Directives {
    noindex: boolean;
    nofollow: boolean;
    nosnippet: boolean;
    /** Milliseconds since the epoch. */
    unavailableAfter?: number;
}
/** Each line is one tag's content or one header, which may start with an agent: `googlebot: none`. */
export declare function readDirectives(lines: readonly string[]): Directives;
