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

/**
 * Follows each URL's redirect chain. Rejects with an `AuditError` only if nothing could be checked.
 */
export async function checkRedirects(options: RedirectOptions): Promise<RedirectReport> {
  return (await import('./index.js')).checkRedirects(options);
}

/** Reads access logs as streams, and reports which URLs search and AI crawlers requested. */
export async function analyzeLogs(options: LogOptions): Promise<LogReport> {
  return (await import('./index.js')).analyzeLogs(options);
}

/** Crawls a site, and lists its indexable, canonical pages by their production URLs. */
export async function buildSitemap(options: SitemapOptions): Promise<Sitemap> {
  return (await import('./index.js')).buildSitemap(options);
}

/**
 * Audits a sample of pages from each site, and obeys each site's robots.txt. Rejects with an
 * `AuditError` only if no site could be sampled.
 */
export async function compareSites(options: VersusOptions): Promise<VersusReport> {
  return (await import('./index.js')).compareSites(options);
}
