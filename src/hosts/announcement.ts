// The build information that hosts report to GitHub.

/**
 * A host's report on its build of one commit. It can come from a deployment, a commit status or a
 * check run.
 */
export interface Announcement {
  /** The name of the environment or the check run, or the context of the commit status. */
  name: string;
  /** Which of the repository's sites was built, if the host reports it. */
  project?: string;
  state: 'pending' | 'ready' | 'failed' | 'skipped';
  url?: string;
  /** Undefined if the host does not report it. */
  production?: boolean;
}

export interface DeploymentStatus {
  state: string;
  environment_url?: string;
  target_url?: string;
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

/**
 * Returns the "Preview URL" in a check run's summary. It ignores the "Branch Preview URL", which
 * may still serve an older commit.
 */
export function previewUrlIn({ output }: CheckRun): string | undefined {
  const pattern = /(?<!Branch )Preview URL:(?:(?!URL:)[^])*?(https?:\/\/[^\s'"<>)\]]+)/;
  return pattern.exec(output.summary ?? '')?.[1];
}
