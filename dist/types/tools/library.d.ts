import type { LogOptions } from './logs/analyze.js';
import type { LogReport } from './logs/types.js';
import type { RedirectOptions } from './redirects/check.js';
import type { RedirectReport, RedirectResult } from './redirects/types.js';
import type { Sitemap, SitemapOptions } from './sitemap/build.js';
import type { VersusOptions, VersusReport } from './versus/compare.js';
export type { LogOptions, LogReport, RedirectOptions, RedirectReport, RedirectResult, Sitemap, SitemapOptions, VersusOptions, VersusReport, };
/** Follows each URL hop by hop. Rejects, with an `AuditError`, only when nothing could be checked. */
export declare function checkRedirects(options: RedirectOptions): Promise<RedirectReport>;
/** Streams access logs, and says where search and AI crawlers spent their requests. */
export declare function analyzeLogs(options: LogOptions): Promise<LogReport>;
/** Crawls a site, and lists its indexable, canonical pages by their production URLs. */
export declare function buildSitemap(options: SitemapOptions): Promise<Sitemap>;
/** Samples each site as its robots.txt allows. Rejects, with an `AuditError`, only if none could be. */
export declare function compareSites(options: VersusOptions): Promise<VersusReport>;
