import type * as z from 'zod';
import type { Options } from '../types/options.js';
import { budgets, renderMode } from './browser-values.js';
import { acceptEntries, categoryScores, failOn, overrides } from './gate-values.js';
import { basicAuth, headers, headerValue } from './headers.js';
import { ruleSettings } from './rule-settings.js';
import * as value from './values.js';

/** In the order of the help. */
export const FLAG_GROUPS = {
  common: 'Common options:',
  scope: 'What to audit:',
  gate: 'The gate:',
  previews: 'Previews and logins:',
  fixes: 'Fixes:',
  browser: 'In a browser:',
  requests: 'Requests:',
  notifications: 'Notifications:',
  sharding: 'Sharding:',
};

export interface OptionSpec<T = unknown> {
  schema: z.ZodType<T>;
  description: string;
  default?: T;
  /** The CLI's flag, as commander spells it. Without one, the option is positional, secret or file-only. */
  flag?: string;
  /** The heading that the flag stands under in `crawlgate audit --help`. */
  group?: keyof typeof FLAG_GROUPS;
  /** The flag may be repeated, and the input takes one item a line. */
  repeats?: true;
  /** It is neither a flag nor an input. */
  fileOnly?: true;
  /** It names something on disk (or, for `path-or-url`, may), relative to where it was written. */
  location?: 'path' | 'path-or-url';
  /** Values that are not locations. */
  keywords?: readonly string[];
  /** A mapping whose entries join those of the config file instead of replacing them. */
  merges?: true;
}

/** An option that `Options` requires must have a default. */
type OptionTable = {
  [Key in keyof Required<Options>]: OptionSpec<NonNullable<Options[Key]>> &
    (undefined extends Options[Key] ? unknown : { default: Options[Key] });
};

/** Every option. The CLI's flags, the Action's inputs and the config file's keys derive from it. */
const TABLE: OptionTable = {
  url: {
    schema: value.list(value.url),
    description: 'URLs to audit, each crawled within its folder',
    default: [],
    repeats: true,
  },
  directory: {
    schema: value.text,
    description: 'a built site, read as a static host would serve it',
    location: 'path',
  },
  crawl: {
    schema: value.boolean,
    description: 'audit only the URLs named',
    default: true,
    flag: '--no-crawl',
    group: 'scope',
  },
  sitemap: {
    schema: value.text,
    description: 'audit exactly the pages that this sitemap names',
    flag: '--sitemap <url-or-file>',
    group: 'scope',
    location: 'path-or-url',
  },
  file: {
    schema: value.text,
    description: 'audit exactly the pages that this URL list names',
    flag: '--file <file>',
    group: 'scope',
    location: 'path',
  },
  redirects: {
    schema: value.text,
    description: 'a redirect map that must hold on the audited site',
    flag: '--redirects <file>',
    group: 'scope',
    location: 'path',
  },
  siteUrl: {
    schema: value.baseUrl,
    description: 'the production origin and base path',
    flag: '--site-url <url>',
    group: 'common',
  },
  baseline: {
    schema: value.text,
    description: 'what to compare with: a snapshot file, an output folder, a URL or a directory',
    flag: '--baseline <source>',
    group: 'common',
    location: 'path-or-url',
    keywords: ['auto', 'none'],
  },
  requireBaseline: {
    schema: value.boolean,
    description: 'fail when there is no baseline to compare with',
    default: false,
    flag: '--require-baseline',
    group: 'gate',
  },
  environment: {
    schema: value.choice(['preview', 'production']),
    description: 'preview or production, instead of detecting it',
    flag: '--environment <name>',
    group: 'previews',
  },
  previewBlocks: {
    schema: value.boolean,
    description: 'a noindex or "Disallow: /" across a preview is deliberate',
    default: false,
    flag: '--preview-blocks',
    group: 'previews',
  },
  confirmOnProduction: {
    schema: value.boolean,
    description: 'do not blame a preview for new errors that production has too',
    flag: '--confirm-on-production',
    group: 'previews',
  },
  failOn: {
    schema: failOn,
    description: 'which new findings fail the gate: error, warning or never',
    default: 'error',
    flag: '--fail-on <severity>',
    group: 'common',
  },
  minScore: {
    schema: value.score,
    description: 'fail when the site scores less',
    flag: '--min-score <score>',
    group: 'common',
  },
  minPageScore: {
    schema: value.score,
    description: 'fail when any page scores less',
    flag: '--min-page-score <score>',
    group: 'gate',
  },
  maxScoreDrop: {
    schema: value.score,
    description: 'fail when the score falls further below the baseline',
    flag: '--max-score-drop <points>',
    group: 'gate',
  },
  minCategoryScore: {
    schema: categoryScores,
    description: 'by category: fail when it scores less',
    fileOnly: true,
  },
  rules: {
    schema: ruleSettings,
    description: 'severity and options by rule id',
    default: {},
    fileOnly: true,
    merges: true,
  },
  customRules: {
    schema: value.text,
    description: 'a module that exports rules of your own',
    fileOnly: true,
    location: 'path',
  },
  overrides: {
    schema: overrides,
    description: 'rule settings and thresholds for some paths',
    default: [],
    fileOnly: true,
  },
  accept: {
    schema: acceptEntries,
    description: 'findings that are intended',
    default: [],
    fileOnly: true,
  },
  source: {
    schema: value.text,
    description: 'the checkout, to find the line behind a cause and write fixes in its idiom',
    flag: '--source <directory>',
    group: 'fixes',
    location: 'path',
  },
  traffic: {
    schema: value.text,
    description: 'a Search Console export of pages, to weigh causes by clicks',
    flag: '--traffic <file>',
    group: 'fixes',
    location: 'path',
  },
  webhook: {
    schema: value.secretUrl,
    description: 'a URL to tell of a failed gate or a lower score',
    flag: '--webhook <url>',
    group: 'notifications',
  },
  webhookFormat: {
    schema: value.choice(['slack', 'discord', 'json']),
    description: 'slack, discord or json, instead of going by the URL',
    flag: '--webhook-format <format>',
    group: 'notifications',
  },
  model: {
    schema: value.text,
    description: 'a language model that drafts titles, descriptions and alt text',
    flag: '--model <name>',
    group: 'fixes',
  },
  modelUrl: {
    schema: value.baseUrl,
    description: "the model's OpenAI-compatible endpoint",
    flag: '--model-url <url>',
    group: 'fixes',
  },
  modelKey: {
    schema: value.text,
    description: "the model's API key, in place of CRAWLGATE_MODEL_KEY",
  },
  modelLimit: {
    schema: value.wholeNumber(1, 200),
    description: 'ask the model for at most this many texts',
    default: 20,
    flag: '--model-limit <count>',
    group: 'fixes',
  },
  include: {
    schema: value.list(value.text),
    description: 'audit only paths that match',
    default: [],
    flag: '--include <glob>',
    group: 'scope',
    repeats: true,
  },
  exclude: {
    schema: value.list(value.text),
    description: 'leave out paths that match',
    default: [],
    flag: '--exclude <glob>',
    group: 'scope',
    repeats: true,
  },
  ignoreRobots: {
    schema: value.boolean,
    description: 'crawl paths that robots.txt disallows',
    default: false,
    flag: '--ignore-robots',
    group: 'scope',
  },
  externalLinks: {
    schema: value.boolean,
    description: 'check links to other sites too',
    default: false,
    flag: '--external-links',
    group: 'scope',
  },
  headers: {
    schema: headers,
    description: '"Name: value", sent to the audited origin only',
    default: {},
    flag: '--header <header>',
    group: 'common',
    repeats: true,
    merges: true,
  },
  basicAuth: {
    schema: basicAuth,
    description: '"user:password", sent to the audited origin only',
    flag: '--basic-auth <user:password>',
    group: 'previews',
  },
  userAgent: {
    schema: headerValue,
    description: 'the User-Agent header',
    flag: '--user-agent <text>',
    group: 'requests',
  },
  render: {
    schema: renderMode,
    description: 'load pages in a browser: always, auto (empty shells only) or never',
    default: 'never',
    flag: '--render [mode]',
    group: 'browser',
  },
  renderTimeout: {
    schema: value.seconds,
    description: 'time allowed for one page to settle',
    default: 15,
    flag: '--render-timeout <seconds>',
    group: 'browser',
  },
  vitals: {
    schema: value.boolean,
    description: 'measure Core Web Vitals on a sample of pages',
    default: false,
    flag: '--vitals',
    group: 'browser',
  },
  vitalsProfile: {
    schema: value.choice(['mobile', 'desktop']),
    description: 'mobile or desktop',
    default: 'mobile',
    flag: '--vitals-profile <name>',
    group: 'browser',
  },
  vitalsPages: {
    schema: value.list(value.text),
    description: 'a path or URL to measure beside the sample',
    default: [],
    flag: '--vitals-pages <path>',
    group: 'browser',
    repeats: true,
  },
  vitalsSample: {
    schema: value.wholeNumber(0, 100),
    description: 'measure a page of at most this many route patterns',
    default: 10,
    flag: '--vitals-sample <count>',
    group: 'browser',
  },
  vitalsRuns: {
    schema: value.wholeNumber(1, 21),
    description: 'cold loads of each measured page',
    default: 3,
    flag: '--vitals-runs <count>',
    group: 'browser',
  },
  budgets: {
    schema: budgets,
    description: 'a limit that fails the gate, such as lcp=2500, cls=0.1, tbt=200 or regression=20',
    default: {},
    flag: '--budget <name=limit>',
    group: 'browser',
    repeats: true,
    merges: true,
  },
  pagespeedKey: {
    schema: value.text,
    description: 'a PageSpeed Insights key, in place of CRAWLGATE_PAGESPEED_KEY',
  },
  pagespeedUrl: {
    schema: value.url,
    description: 'another endpoint for PageSpeed Insights',
    flag: '--pagespeed-url <url>',
    group: 'browser',
  },
  browser: {
    schema: value.text,
    description: 'the executable of Chrome, Chromium or Edge',
    flag: '--browser <file>',
    group: 'browser',
    location: 'path',
  },
  browserSandbox: {
    schema: value.boolean,
    description: 'run the browser without its sandbox',
    default: true,
    flag: '--no-browser-sandbox',
    group: 'browser',
  },
  shard: {
    schema: value.share,
    description: 'read only share I of N, for a later merge',
    flag: '--shard <I/N>',
    group: 'sharding',
  },
  merge: {
    schema: value.list(value.text),
    description: 'finish an audit from the output folders of its shards',
    default: [],
    flag: '--merge <directory...>',
    group: 'sharding',
    repeats: true,
  },
  maxPages: {
    schema: value.wholeNumber(1),
    description: 'audit at most this many pages',
    default: 5000,
    flag: '--max-pages <count>',
    group: 'scope',
  },
  concurrency: {
    schema: value.wholeNumber(1, 256),
    description: 'requests in flight at once',
    default: 16,
    flag: '--concurrency <count>',
    group: 'requests',
  },
  timeout: {
    schema: value.seconds,
    description: 'time allowed for one request',
    default: 30,
    flag: '--timeout <seconds>',
    group: 'requests',
  },
  retries: {
    schema: value.wholeNumber(0, 10),
    description: 'further tries after a failed request',
    default: 2,
    flag: '--retries <count>',
    group: 'requests',
  },
  maxTime: {
    schema: value.seconds,
    description: 'stop after this long, with a partial report',
    flag: '--max-time <seconds>',
    group: 'requests',
  },
  wait: {
    schema: value.secondsOrZero,
    description: 'wait this long for the site to answer',
    flag: '--wait <seconds>',
    group: 'previews',
  },
};

export interface OptionEntry extends OptionSpec {
  /** In the library, as in `failOn`. */
  key: keyof Options;
  /** As an input and a config key, as in `fail-on`. */
  name: string;
}

export const OPTIONS: readonly OptionEntry[] = Object.entries(TABLE).map(([key, spec]) => ({
  ...spec,
  key: key as keyof Options,
  name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
}));

/** The Action's inputs that are audit options. */
export const INPUT_NAMES: readonly string[] = OPTIONS.filter(({ fileOnly }) => !fileOnly).map(
  ({ name }) => name,
);
