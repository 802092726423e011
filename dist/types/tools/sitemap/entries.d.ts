import type { Site } from '../../site/site.js';
import type { Fact } from '../../snapshot/facts.js';
export interface SitemapUrl {
    url: string;
    lastmod?: string;
    alternates: {
        lang: string;
        url: string;
    }[];
}
/** Returns the indexable, canonical pages, sorted by path. */
export declare function sitemapUrls(site: Site<Fact>): SitemapUrl[];
