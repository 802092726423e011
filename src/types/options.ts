// Plain types, so that the published declarations need no zod. The schema is checked against them.

export type Severity = 'error' | 'warning' | 'notice';
export type Environment = 'preview' | 'production';
export type FailOn = 'error' | 'warning' | 'never';
export type RenderMode = 'always' | 'auto' | 'never';
export type Profile = 'mobile' | 'desktop';
/** LCP and TBT in milliseconds, and `regression` in percent of the baseline. */
export type Budgets = Partial<Record<'lcp' | 'cls' | 'tbt' | 'regression', number>>;
export type WebhookFormat = 'slack' | 'discord' | 'json';

export type RuleOptions = Record<string, number | string | boolean | string[]>;

/** What the config says about one rule. */
export interface RuleSetting {
  severity?: Severity | 'off';
  options?: RuleOptions;
}

/** Findings that are intended, or known and put off. */
export interface AcceptEntry {
  rule: string;
  /** Path globs. With none, every path. */
  path?: string[];
  subject?: string;
  reason: string;
  /** Its last day, as 2030-01-31. */
  expires?: string;
}

/** Settings for the paths that match. */
export interface Override {
  path: string[];
  rules?: Record<string, RuleSetting>;
  failOn?: FailOn;
  /** For the mean of these pages. */
  minScore?: number;
  minPageScore?: number;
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
  /** A redirect map, each row of which must hold on the audited site. */
  redirects?: string;
  /** The production origin and base path, ending in a slash. */
  siteUrl?: string;
  /** A snapshot file, an earlier output folder, a URL or a directory. */
  baseline?: string;
  /** Having no baseline fails the gate. */
  requireBaseline: boolean;
  environment?: Environment;
  /** A noindex or `Disallow: /` across a preview is deliberate. */
  previewBlocks: boolean;
  /** A preview's new errors are looked for on production too. */
  confirmOnProduction?: boolean;

  failOn: FailOn;
  minScore?: number;
  minPageScore?: number;
  maxScoreDrop?: number;
  minCategoryScore?: Record<string, number>;
  rules: Record<string, RuleSetting>;
  /** A module that exports further rules. */
  customRules?: string;
  overrides: Override[];
  accept: AcceptEntry[];

  /** The checkout, for the lines behind causes and the idiom of fixes. */
  source?: string;
  /** A Search Console export of pages, to weigh causes by. */
  traffic?: string;

  /** A language model that drafts titles, descriptions and alt text. With none, nothing is sent. */
  model?: string;
  /** Its OpenAI-compatible endpoint, where its name does not tell. */
  modelUrl?: string;
  /** By default, the variable CRAWLGATE_MODEL_KEY. */
  modelKey?: string;
  /** The most texts to ask for in a run. */
  modelLimit: number;

  /** A URL to tell of a failed gate or a lower score. It is a secret. */
  webhook?: string;
  /** By default, the URL's host decides. */
  webhookFormat?: WebhookFormat;

  /** Path globs. With none, every path is included. */
  include: string[];
  exclude: string[];
  ignoreRobots: boolean;
  /** Links to other sites are checked too. */
  externalLinks: boolean;
  /** Sent to the audited origin only. Names are in lower case. */
  headers: Record<string, string>;
  /** `user:password`, sent to the audited origin only. */
  basicAuth?: string;
  userAgent?: string;

  /** Which pages to load in a browser: `auto` takes those whose HTML is an empty shell. */
  render: RenderMode;
  /** For one page to settle. */
  renderTimeout: number;
  /** Measure Core Web Vitals on a sample of pages. */
  vitals: boolean;
  vitalsProfile: Profile;
  /** Paths or URLs to measure beside the sample. */
  vitalsPages: string[];
  /** The most route patterns to take a page from. */
  vitalsSample: number;
  /** Cold loads of each page. */
  vitalsRuns: number;
  /** Vitals fail the gate only past these. */
  budgets: Budgets;
  /** With it, PageSpeed Insights measures public pages. By default, the variable CRAWLGATE_PAGESPEED_KEY. */
  pagespeedKey?: string;
  /** Another endpoint that speaks its protocol. */
  pagespeedUrl?: string;
  /** The executable of Chrome, Chromium or Edge. By default it is looked for. */
  browser?: string;
  browserSandbox: boolean;

  /** `I/N`: read only this share of the known URLs. */
  shard?: string;
  /** The output folders of all the shards, to finish their audit from. */
  merge: string[];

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
