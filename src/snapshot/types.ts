// Everything a crawl learned, and no judgement of it. Stored: add optional fields, change none.

import type { Alternate, Content, PageFacts, Reference } from '../page/facts.js';
import type { Environment, Profile } from '../types/options.js';
import type { FieldMetrics, Metrics, ScorePoint } from '../types/report.js';
import type { Ref } from '../url/ref.js';

/**
 * Why a URL has no usable answer. `elsewhere`: it is served by something that is not audited.
 * The last three were never requested.
 */
export type Failure =
  | 'network'
  | 'timeout'
  | 'throttled'
  | 'too-large'
  | 'walled'
  | 'elsewhere'
  | 'robots'
  | 'limit'
  | 'stopped';

/** One URL's answer. A redirect is one resource a hop. */
export interface Resource extends FirstResponseFacts, AddedResponseFacts {
  path: Ref;
  /** 0 when there was no answer. */
  status: number;
  failure?: Failure;
  /** A page to judge. Other resources were only checked, because something points at them. */
  audited?: true;
  /** The user asked for it, as a URL, in a list or through `sitemap`. */
  named?: true;
  /** Where a redirect leads. */
  location?: Reference;
  /** Of a rendered page, what the browser showed. */
  html?: PageFacts;
  rendering?: Rendering;
}

/** Facts that an older baseline may lack. A new one goes here and in `ADDED_RESPONSE_FACTS`. */
export interface AddedResponseFacts {
  /** A file that is not a page has the header `X-Content-Type-Options: nosniff`. */
  nosniff?: true;
}

/** For each added fact, a test of the value that a snapshot stores. */
export const ADDED_RESPONSE_FACTS: Record<keyof AddedResponseFacts, (value: unknown) => boolean> = {
  nosniff: (value) => value === true,
};

/** The facts of a response that every snapshot has. This list is closed. */
export interface FirstResponseFacts {
  /** The media type, without parameters. */
  type?: string;
  /** Each X-Robots-Tag header. */
  robots?: string[];
  /** The size of the body after decompression, where it is known. */
  bytes?: number;
  /** Milliseconds to the first byte. */
  ms?: number;
  compressed?: true;
  hsts?: true;
  vitals?: Vitals;
  image?: { width: number; height: number };
}

/** How the host answered a path that cannot exist, after any redirects that kept the path. */
export interface NotFoundResponse {
  status: number;
  /** Where it redirects to. */
  location?: Ref;
  /** The page that it shows, if the status says success. */
  page?: { title?: string; h1?: string; canonical?: Ref; refresh?: string; content: Content };
}

/** What came of loading a page in a browser. */
export interface Rendering {
  /** Its facts before scripts ran. Absent after a failure, when `html` holds them. */
  raw?: PageFacts;
  failure?: string;
  /** What its own scripts threw. */
  errors?: string[];
  /** A script removed the raw HTML's noindex. `html` still has it. */
  liftsNoindex?: true;
}

export interface Vitals {
  profile: Profile;
  /** The processor and browser. Absent where the machine is another service's, and unknown. */
  machine?: string;
  /** One for each load. */
  samples: Metrics[];
  /** `wait`: the phase that took longest. */
  lcpElement?: {
    selector: string;
    image?: string;
    lazy?: true;
    wait: 'server' | 'discovery' | 'download' | 'paint';
  };
  /** Selectors of the elements that moved, the worst first. */
  shifted?: string[];
  /** From PageSpeed Insights. */
  performanceScore?: number;
  field?: FieldMetrics;
}

export interface RobotsFile {
  status: number;
  /** The part that Google reads, as UTF-8. */
  text: string;
  bytes: number;
}

export interface SitemapEntry extends Omit<Reference, 'href'> {
  /** As written, kept only where `target` does not tell: for a relative or unreadable URL. */
  href?: string;
  lastmod?: string;
  alternates?: Alternate[];
}

export interface SitemapFile {
  /** Where it is, or the name of a local file. */
  location: Ref;
  status: number;
  failure?: Failure;
  /** robots.txt, an index or the user named it. Otherwise it was found at a usual place. */
  declared: boolean;
  /** The index that lists it. */
  parent?: Ref;
  kind?: 'urlset' | 'index' | 'feed' | 'text';
  bytes: number;
  /** Why it cannot be read, or can be only in part. */
  fault?: string;
  /** The origin that most of its entries are written with. Absent in older snapshots. */
  origin?: string;
  /** Pages, or for an index, sitemaps. */
  entries: SitemapEntry[];
}

/** What a run set out to audit. */
export interface Scope {
  /** `crawl` follows links within `folders`. The others audit exactly what was named. */
  mode: 'crawl' | 'sitemap' | 'list';
  folders: string[];
  include: string[];
  exclude: string[];
  /** One page was asked about, so it is judged and scored even if it keeps out of the index. */
  alone?: true;
}

export interface SiteFacts {
  /** The URL or directory that was read. */
  auditedUrl: string;
  /** The production origin and base path; null for a directory that names none. */
  siteUrl: string | null;
  /** `assumed`: nothing names a production URL, so the audited one stands in. */
  siteUrlFrom: 'option' | 'baseline' | 'site' | 'assumed';
  environment: Environment;
  host: 'directory' | 'loopback' | 'remote';
  /** What serves it, such as `vercel` or `nginx`, where its headers tell. */
  platform?: string;
  /** It is a preview on a host that may add its own noindex header. */
  hostMayBlock: boolean;
}

/**
 * What a run knows beyond its pages. `all-sitemaps`: every sitemap of the site was read.
 * `graph`: every page that links lead to was read. `external`: links to other sites were checked.
 * `rendered` and `vitals`: those options were on.
 */
export type FactGroup =
  'robots' | 'sitemaps' | 'all-sitemaps' | 'graph' | 'external' | 'rendered' | 'vitals';

/** Marks a snapshot that holds one job's share of an audit. */
export interface Shard {
  /** From 1. */
  index: number;
  count: number;
  /** Those that say what is audited. */
  options: Record<string, string | number | boolean | string[] | undefined>;
}

export interface Snapshot {
  toolVersion: string;
  time: string;
  commit: string | null;
  site: SiteFacts;
  scope: Scope;
  shard?: Shard;
  /** Which pages were rendered, if any. */
  render?: 'always' | 'auto';
  /** Each `FactGroup` that it holds, and each added fact that the crawler collected. */
  facts: string[];
  /** False when a limit kept the crawl from pages that it knew of. */
  complete: boolean;
  /** Null when it could not be asked for. */
  robots: RobotsFile | null;
  sitemaps: SitemapFile[];
  /** One or two. Absent in older snapshots, and where no such path could be requested. */
  notFound?: NotFoundResponse[];
  resources: Resource[];
  /** The scores of the baselines before it, oldest first. Its own is worked out from its facts. */
  history?: ScorePoint[];
}
