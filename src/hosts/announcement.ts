// What hosts tell GitHub about a build.

/** What a host says about its build of one commit, in any of the ways that hosts say it. */
export interface Announcement {
  /** The environment, the status's context or the check's name. */
  name: string;
  /** Which of the repository's sites it is, where the host tells. */
  project?: string;
  state: 'pending' | 'ready' | 'failed' | 'skipped';
  url?: string;
  /** Undefined when the host does not tell. */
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

/** An http(s) URL from a field that may lack the scheme, or hold anything else. */
export function urlOf(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  const url = text.includes('://') ? text : `https://${text}`;
  return /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).href : undefined;
}

/** The "Preview URL" in a check's summary. A "Branch Preview URL" can still serve an older commit. */
export function previewUrlIn({ output }: CheckRun): string | undefined {
  const pattern = /(?<!Branch )Preview URL:(?:(?!URL:)[^])*?(https?:\/\/[^\s'"<>)\]]+)/;
  return pattern.exec(output.summary ?? '')?.[1];
}
