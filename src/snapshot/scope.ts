import { pathMatcher, type PathTest } from '../url/globs.js';
import type { Scope } from './types.js';

/** Whether a page that was found, and not named, is the run's to audit. */
export function scopeTest({ folders, include, exclude }: Scope): PathTest {
  const included = include.length > 0 ? pathMatcher(include) : () => true;
  const excluded = pathMatcher(exclude);
  const inFolder: PathTest = (path) =>
    folders.some((folder) => path.startsWith(folder) || `${path}/` === folder);
  return (path) => inFolder(path) && included(path) && !excluded(path);
}

/** Whether the run set out to see every page that links can reach. */
export function coversWholeSite({ mode, folders, include, exclude }: Scope): boolean {
  return mode === 'crawl' && folders.includes('/') && include.length + exclude.length === 0;
}
