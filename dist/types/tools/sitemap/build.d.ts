import type { Options } from '../../types/options.js';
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
    /**
     * The XML of each file, by file name. With more than 50,000 URLs, `sitemap.xml` is an index of
     * the other files.
     */
    files: Record<string, string>;
    /** False if some pages could not be read, so the sitemap may be missing them. */
    complete: boolean;
    notes: string[];
}
export declare function buildSitemap(options: SitemapOptions): Promise<Sitemap>;
/** Writes the index last, so that it never lists a file that does not exist yet. */
export declare function writeSitemap(folder: string, { files }: Sitemap): Promise<void>;
