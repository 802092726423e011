import type { RuleOptions, Severity } from '../types/options.js';
import type { Metrics } from '../types/report.js';

/** How a page differs from a sound one. Null leaves a tag out. */
export interface ExamplePage {
  status?: number;
  /** Answers with this Location, and with 301 unless `status` is given. */
  redirect?: string;
  headers?: Record<string, string | string[]>;
  title?: string | null;
  description?: string | null;
  canonical?: string | null;
  viewport?: string | null;
  lang?: string | null;
  h1?: string | null;
  /** The page's own text. */
  text?: string;
  /** Markup added at the start of the head, after the charset. */
  head?: string;
  /** Markup added at the end of the main content. */
  body?: string;
  without?: ('doctype' | 'charset' | 'icon' | 'social' | 'schema' | 'navigation')[];
  /** The whole body of the response, in place of a page. */
  raw?: string | Uint8Array;
  /** A blank PNG of this size, in place of a page. */
  image?: { width: number; height: number };
  /** By default the home page links to each page that answers 200 or redirects. */
  linked?: boolean;
  /** By default the sitemap lists each page that answers 200 and is meant for the index. */
  listed?: boolean;
  /** Milliseconds to the first byte. */
  ms?: number;
  /** How its DOM differs from a sound page once scripts have run, or why it cannot be rendered. */
  rendered?: (ExamplePage & { throws?: string }) | string;
  /** What each of its loads measures. A metric that is left out is good. */
  vitals?: Partial<Record<keyof Metrics, number[]>> & { machine?: string };
  /** It gives no answer at all. */
  silent?: true;
}

/**
 * Paths on https://example.com, or whole URLs elsewhere. A string is a file's content, and null
 * takes away one of those that every site is given: a home page, robots.txt, a sitemap, an icon
 * and a social image.
 */
export type ExampleSite = Record<string, ExamplePage | string | null>;

export interface Example {
  name: string;
  site: ExampleSite;
  /** The baseline, if there is one. */
  before?: ExampleSite;
  /** Where the site is audited and published, if not at https://example.com/. */
  url?: string;
  options?: RuleOptions;
  /** A redirect map, from each source to its target. */
  redirects?: Record<string, string>;
  /** For a failing example: the first finding's message, or a part of it. */
  message?: string;
  /** For a failing example: its severity, if not the rule's. */
  severity?: Severity;
  /** Other rules that rightly give an error or a warning here. Any more fail the example. */
  also?: string[];
}
