import type { Scope } from './types.js';
export type PathTest = (path: string) => boolean;
/**
 * Matches paths against globs. A trailing slash and percent-encoding make no difference, and the
 * query counts only for a glob that has one.
 */
export declare function pathMatcher(globs: readonly string[]): PathTest;
/** Whether a page that was found, and not named, is the run's to audit. */
export declare function scopeTest({ folders, include, exclude }: Scope): PathTest;
/** Whether the run set out to see every page that links can reach. */
export declare function coversWholeSite({ mode, folders, include, exclude }: Scope): boolean;
