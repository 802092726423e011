import type { Site } from '../../rules/model/site.js';
import type { Fact } from '../../snapshot/facts.js';
export interface SitemapUrl {
    url: string;
    lastmod?: string;
    alternates: {
        lang: string;
        url: string;
    }[];
}
/** The indexable, canonical pages, in the order of their paths. */
export declare function sitemapUrls(site: Site<Fact>): SitemapUrl[];
