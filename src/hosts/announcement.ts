// The build information that hosts report to GitHub.

/**
 * A host's report on its build of one commit. It can come from a deployment, a commit status or a
 * check run.
 */
export interface Announcement {
  /** The name of the environment or the check run, or the context of the commit status. */
  name: string;
  /** The name of the host that sent it. Undefined for a sender that crawlgate does not know. */
  host?: string;
  /** Which of the repository's sites was built, if the host reports it. */
  project?: string;
  /** The part of the name whose words the `deployment` input may match. Default: all of it. */
  selectable?: string;
  state: 'pending' | 'ready' | 'failed' | 'skipped';
  /** The site's address. It is never a dashboard. */
  url?: string;
  /** The address belongs to a branch or a pull request, so it moves on to the newest commit. */
  urlMoves?: true;
  /** An address that always serves this commit, for when `url` has moved on. */
  commitUrl?: string;
  /** Undefined if the host does not report it. */
  production?: boolean;
  /** The host's id of the environment. It connects a commit status with a deployment. */
  environmentId?: string;
  /** It may be a database or a worker. It is not a site if it finishes with no address. */
  mayBeNoSite?: true;
  /** It covers several services. Their addresses are in the commit's other announcements. */
  isSummary?: true;
}

export interface Deployment {
  sha: string;
  /** A branch name or a commit. */
  ref?: string;
  environment: string;
  production_environment?: boolean;
  transient_environment?: boolean;
  creator?: { login: string } | null;
}

export interface DeploymentStatus {
  state: string;
  environment_url?: string;
  target_url?: string;
  log_url?: string;
}

/** The build that a run is waiting for. */
export interface WantedBuild {
  production: boolean;
  branch?: string;
}

/** How a host reports builds to GitHub. Each parser returns undefined for another host's data. */
export interface Announcer {
  /** The host names of its dashboard. */
  dashboards: string[];
  /** `earlier` has the older statuses with the same context, newest first. */
  status?(status: CommitStatus, earlier: CommitStatus[]): Announcement | undefined;
  checkRun?(check: CheckRun): Announcement | undefined;
  /** Returns the fields that differ from those of any other deployment. */
  deployment?(deployment: Deployment, status?: DeploymentStatus): Partial<Announcement> | undefined;
  /** Reads the action of a `repository_dispatch` event. */
  dispatch?(action: string): { state: string; isLive: boolean } | undefined;
  /**
   * Joins this host's announcements that describe one build. It gets those of every sender, and
   * returns the others unchanged.
   */
  combine?(all: Announcement[], wanted: WantedBuild): Announcement[];
  /** What to do when this host gives no address for a preview. One or two full sentences. */
  advice: string;
}

export interface CommitStatus {
  context: string;
  state: string;
  description: string | null;
  target_url: string | null;
}

export interface CheckRun {
  name: string;
  conclusion: string | null;
  details_url: string | null;
  output: { summary: string | null };
}

type State = Announcement['state'];

const STATES: Record<string, State> = {
  success: 'ready',
  ready: 'ready',
  promoted: 'ready',
  error: 'failed',
  failure: 'failed',
  failed: 'failed',
  timed_out: 'failed',
  action_required: 'failed',
  canceled: 'failed',
  cancelled: 'failed',
  ignored: 'skipped',
  neutral: 'skipped',
  skipped: 'skipped',
  inactive: 'skipped',
};

export function stateOf(word: string | null | undefined): State {
  return STATES[word ?? ''] ?? 'pending';
}

export function stateOfStatus({ state, description }: CommitStatus): State {
  // Some hosts report a build that they skipped as a success.
  const wasSkipped = state === 'success' && /cancel|skip|ignor/i.test(description ?? '');
  return wasSkipped ? 'skipped' : stateOf(state);
}

/** Reads an http(s) URL from a field. The value may have no scheme, or may not be a URL at all. */
export function urlOf(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  const url = text.includes('://') ? text : `https://${text}`;
  return /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).href : undefined;
}

export function hostnameOf(value: unknown): string {
  return URL.parse(urlOf(value) ?? '')?.hostname ?? '';
}

/** Guesses from an environment's name, such as `Production` or `pr-12`, whether it is live. */
export function isProductionName(name: string): boolean | undefined {
  if (/\b(preview|staging|(pre|non)-?prod(uction)?|pr[ -]#?\d+)\b/i.test(name)) return false;
  return /\b(prod(uction)?|github-pages)\b/i.test(name) || undefined;
}

/**
 * Returns the "Preview URL" in a check run's summary. It ignores the "Branch Preview URL", which
 * may still serve an older commit.
 */
export function previewUrlIn({ output }: CheckRun): string | undefined {
  const pattern = /(?<!Branch )Preview URL:(?:(?!URL:)[^])*?(https?:\/\/[^\s'"<>)\]]+)/;
  return pattern.exec(output.summary ?? '')?.[1];
}
