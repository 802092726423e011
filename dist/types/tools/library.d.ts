import type { LogOptions } from './logs/analyze.js';
import type { LogReport } from './logs/types.js';
import type { RedirectOptions } from './redirects/check.js';
import type { RedirectReport, RedirectResult } from './redirects/types.js';
import type { Sitemap, SitemapOptions } from './sitemap/build.js';
import type { VersusOptions, VersusReport } from './versus/compare.js';
export type { LogOptions, LogReport, RedirectOptions, RedirectReport, RedirectResult, Sitemap, SitemapOptions, VersusOptions, VersusReport, };
/**
 * Follows each URL's redirect chain. Rejects with an `AuditError` only if nothing could be checked.
 */
export declare function checkRedirects(options: RedirectOptions): Promise<RedirectReport>;
/** Reads access logs as streams, and reports which URLs search and AI crawlers requested. */
export declare function analyzeLogs(options: LogOptions): Promise<LogReport>;
/** Crawls a site, and lists its indexable, canonical pages by their production URLs. */
export declare function buildSitemap(options: SitemapOptions): Promise<Sitemap>;
/**
 * Audits a sample of pages from each site, and obeys each site's robots.txt. Rejects with an
 * `AuditError` only if no site could be sampled.
 */
export declare function compareSites(options: VersusOptions): Promise<VersusReport>;
