import type { Environment, Profile, Severity } from './options.js';

export type Grade = 'A' | 'B' | 'C' | 'D' | 'F';

/** Only `new` gates. */
export type FindingState = 'new' | 'existing' | 'inherited' | 'accepted';

export interface Fix {
  text: string;
  /** Ready to paste. */
  snippet?: string;
  /** The snippet was composed from the page, and wants reading over. */
  draft?: true;
  /** The model that wrote the snippet. */
  model?: string;
  source?: { file: string; line: number };
}

export interface Finding {
  rule: string;
  severity: Severity;
  /** Percent-encoded path and query below the site root; null for the whole site. */
  path: string | null;
  /** The thing on the page that the finding is about, or empty. */
  subject: string;
  message: string;
  state: FindingState;
  /** Why it is accepted. */
  reason?: string;
  fix: Fix;
}

/** All but `cls` are milliseconds. */
export type Metrics = Record<'lcp' | 'cls' | 'tbt' | 'fcp' | 'ttfb', number>;
/** The 75th percentiles of real visits. */
export type FieldMetrics = Partial<Record<'lcp' | 'cls' | 'inp' | 'fcp' | 'ttfb', number>>;

/** The medians of a page's loads. */
export interface PageVitals extends Metrics {
  profile: Profile;
  runs: number;
  /** The baseline's, where it measured this page. */
  before?: Metrics;
  /** As CSS selectors. */
  lcpElement?: string;
  shifted?: string[];
  /** From PageSpeed Insights, 0 to 100. */
  performanceScore?: number;
  field?: FieldMetrics;
}

/** What became of a search page of the baseline. */
export type PageState = 'kept' | 'moved' | 'retired' | 'unverified' | 'lost';

/** How many of the baseline's search pages are in each state. */
export interface Coverage extends Record<PageState, number> {
  /** The sum of the states. */
  baseline: number;
  /** Search pages that the baseline did not have, and that no page moved to. */
  added: number;
}

export interface PageSummary {
  path: string;
  /** 0 when there was no usable answer. */
  status: number;
  indexable: boolean;
  /** Only for a URL that was a search page in the baseline. */
  state?: PageState;
  /** Null for what is left out of the score: redirects and pages deliberately out of the index. */
  score: number | null;
  grade: Grade | null;
  title: string | null;
  description: string | null;
  /** The canonical as a production URL. */
  canonical: string | null;
  vitals?: PageVitals;
}

export type ChangeValue = string | number | boolean | null;

/** For an added or removed page, `field` is `page` and the missing side is null. */
export interface Change {
  path: string;
  field: string;
  before: ChangeValue;
  after: ChangeValue;
}

/** Findings that one edit would mend. */
export interface Cause {
  rule: string;
  state: FindingState;
  severity: Severity;
  /** One line: "Meta description was removed". */
  title: string;
  /** 0 for a cause about the whole site. */
  pageCount: number;
  /** The page's path, or a glob that covers the pages; null for the whole site. */
  pattern: string | null;
  /** A few of the paths. */
  examples: string[];
  /** Findings of other rules that this cause explains, such as the links to a removed page. */
  consequences: { rule: string; pageCount: number }[];
  priority: number;
  /** With `traffic`: the clicks of its pages, which are at risk. */
  clicks?: number;
  /** Why it is accepted. */
  reason?: string;
  /** It is accepted, and this change did not bring it. */
  preexisting?: true;
  fix: Fix;
}

export interface RuleSummary {
  title: string;
  category: string;
  why: string;
  /** Where the claim is documented. */
  source: string;
}

export interface BaselineSummary {
  /** Where it came from, for people: a file name, a URL, a branch. */
  source: string;
  commit: string | null;
  time: string;
  score: number;
}

/** The score of an earlier baseline. */
export interface ScorePoint {
  time: string;
  commit: string | null;
  score: number;
}

/** What a search result and a social card are made of. */
export interface Appearance {
  /** The page's production URL. */
  url: string;
  indexable: boolean;
  title: string | null;
  description: string | null;
  /** From the page's Open Graph tags. */
  social: { title: string | null; description: string | null; image: string | null };
}

/** A page that is new, or that would look different in a search result or a social card. */
export interface Preview {
  path: string;
  before: Appearance | null;
  after: Appearance;
}

export const REASON_KINDS = [
  'new-findings',
  'standing-finding',
  'interrupted',
  'budget',
  'require-baseline',
  'min-score',
  'max-score-drop',
  'min-page-score',
  'min-category-score',
] as const;

/** Why the gate fails. The last five are the names of options. */
export type ReasonKind = (typeof REASON_KINDS)[number];

export interface Report {
  schemaVersion: 1;
  toolVersion: string;
  time: string;
  commit: string | null;
  verdict: 'pass' | 'fail';
  /** Why the gate failed, a sentence each. */
  reasons: string[];
  /** The kind of each reason, in the same order. Absent if there are none. */
  reasonKinds?: ReasonKind[];
  score: number;
  grade: Grade;
  categories: Record<string, number>;
  site: { auditedUrl: string; siteUrl: string | null; environment: Environment };
  baseline: BaselineSummary | null;
  /** `partial`: the run was cut short, so its snapshot must not become a baseline. */
  stats: { pages: number; requests: number; seconds: number; partial: boolean };
  coverage: Coverage;
  pages: PageSummary[];
  findings: Finding[];
  fixed: Finding[];
  unverified: Finding[];
  changes: Change[];
  /** Up to 100, those with a new finding first. */
  previews: Preview[];
  /** The baselines that led to this run, oldest first. The last is the one it was compared with. */
  history: ScorePoint[];
  /** New causes first, then by severity and priority. */
  causes: Cause[];
  /** The rules that the findings name. */
  rules: Record<string, RuleSummary>;
  notes: string[];
  /** Those of the notes that say why a pass protects little. They stand beside the verdict. */
  cautions?: string[];
}
