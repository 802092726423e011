import type { LogOptions } from './logs/analyze.js';
import type { LogReport } from './logs/types.js';
import type { RedirectOptions } from './redirects/check.js';
import type { RedirectReport, RedirectResult } from './redirects/types.js';
import type { Sitemap, SitemapOptions } from './sitemap/build.js';
import type { VersusOptions, VersusReport } from './versus/compare.js';

export type {
  LogOptions,
  LogReport,
  RedirectOptions,
  RedirectReport,
  RedirectResult,
  Sitemap,
  SitemapOptions,
  VersusOptions,
  VersusReport,
};

/** Follows each URL hop by hop. Rejects, with an `AuditError`, only when nothing could be checked. */
export async function checkRedirects(options: RedirectOptions): Promise<RedirectReport> {
  return (await import('./index.js')).checkRedirects(options);
}

/** Streams access logs, and says where search and AI crawlers spent their requests. */
export async function analyzeLogs(options: LogOptions): Promise<LogReport> {
  return (await import('./index.js')).analyzeLogs(options);
}

/** Crawls a site, and lists its indexable, canonical pages by their production URLs. */
export async function buildSitemap(options: SitemapOptions): Promise<Sitemap> {
  return (await import('./index.js')).buildSitemap(options);
}

/** Samples each site as its robots.txt allows. Rejects, with an `AuditError`, only if none could be. */
export async function compareSites(options: VersusOptions): Promise<VersusReport> {
  return (await import('./index.js')).compareSites(options);
}
