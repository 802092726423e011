import type { Options } from '../../config/types.js';
import { type SITEMAP_KEYS } from '../defaults.js';
import { type RequestOptions } from '../options.js';
import { type SitemapUrl } from './entries.js';
export interface SitemapOptions extends RequestOptions, Partial<Pick<Options, 'directory' | (typeof SITEMAP_KEYS)[number]>> {
    url?: string | string[];
    /** A config file, which the other options override. */
    config?: string;
    /** A folder to write `files` to. */
    out?: string;
}
export interface Sitemap {
    urls: SitemapUrl[];
    /** XML by file name. `sitemap.xml` is the sitemap, or past 50,000 URLs, the index of the others. */
    files: Record<string, string>;
    /** False when pages went unread, and may be missing from it. */
    complete: boolean;
    notes: string[];
}
export declare function buildSitemap(options: SitemapOptions): Promise<Sitemap>;
/** The parts go first, so that the index never names one that is not there. */
export declare function writeSitemap(folder: string, { files }: Sitemap): Promise<void>;
