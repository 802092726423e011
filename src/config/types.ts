// Plain types, so that the published declarations need no zod. The schema is checked against them.

export type Severity = 'error' | 'warning' | 'notice';
export type Environment = 'preview' | 'production';
export type FailOn = 'error' | 'warning' | 'never';

export type RuleOptions = Record<string, number | string | boolean | string[]>;

/** What the config says about one rule. */
export interface RuleSetting {
  severity?: Severity | 'off';
  options?: RuleOptions;
}

/** Validated options, with every default filled in. Durations are in seconds. */
export interface Options {
  /** Absolute http(s) URLs to start from. */
  url: string[];
  /** A built site on disk. */
  directory?: string;
  /** False audits only the URLs named. */
  crawl: boolean;
  /** A sitemap (URL or file) that names exactly the pages to audit. */
  sitemap?: string;
  /** A URL list that names exactly the pages to audit. */
  file?: string;
  /** The production origin and base path, ending in a slash. */
  siteUrl?: string;
  /** A snapshot file, an earlier output folder, a URL or a directory. */
  baseline?: string;
  environment?: Environment;

  failOn: FailOn;
  minScore?: number;
  minPageScore?: number;
  maxScoreDrop?: number;
  rules: Record<string, RuleSetting>;

  /** Path globs. With none, every path is included. */
  include: string[];
  exclude: string[];
  ignoreRobots: boolean;
  /** Sent to the audited origin only. Names are in lower case. */
  headers: Record<string, string>;
  userAgent?: string;

  maxPages: number;
  concurrency: number;
  /** For one request, body included. */
  timeout: number;
  /** Further tries after a failed request. */
  retries: number;
  maxTime?: number;
  /** How long to wait for the site to answer. */
  wait?: number;
}
