import { isOnSite, type Ref } from '../url/ref.js';
import type { SitemapFile } from './types.js';

/** The pages on the site that these sitemaps list. */
export function listedPaths(files: SitemapFile[]): Ref[] {
  return files
    .filter(({ kind }) => kind !== 'index')
    .flatMap(({ entries }) => entries.flatMap(({ target }) => target ?? []))
    .filter(isOnSite);
}

/** A `fault` that snapshots store, so its text must not change. */
export const IS_HTML_PAGE = 'is an HTML page';
