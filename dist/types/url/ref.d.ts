/**
 * Where a URL points. On the site it is a path that starts with a slash, without host or base path.
 * Anywhere else it is an absolute URL.
 */
export type Ref = string;
export declare function isOnSite(ref: Ref): boolean;
