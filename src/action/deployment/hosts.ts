// How each host announces a build. Nothing here makes a request.

import type { Announcement } from './announcement.js';

export interface Deployment {
  sha: string;
  environment: string;
  production_environment?: boolean;
  transient_environment?: boolean;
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

/** Vercel's, or `url`, `sha` and `environment` from any other sender. */
export interface DispatchPayload {
  url?: unknown;
  sha?: unknown;
  environment?: unknown;
  git?: { sha?: unknown };
  project?: { name?: unknown };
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

const stateOf = (word: string | null | undefined): State => STATES[word ?? ''] ?? 'pending';
const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

function urlOf(value: unknown): string | undefined {
  const text = textOf(value);
  const url = text.includes('://') ? text : `https://${text}`;
  return /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).href : undefined;
}

function isProduction(environment: string): boolean | undefined {
  // What follows Vercel's dash is the project's name, which can hold any word.
  const [kind = ''] = environment.split(' – ');
  if (/\b(preview|staging|(pre|non)-?prod(uction)?|pr[ -]#?\d+)\b/i.test(kind)) return false;
  return /\b(prod(uction)?|github-pages)\b/i.test(kind) || undefined;
}

/** `statuses` are newest first. */
export function fromDeployment(deployment: Deployment, statuses: DeploymentStatus[]): Announcement {
  const { environment: name, production_environment, transient_environment } = deployment;
  // A deployment turns inactive when a later one succeeds, and also when it was never built.
  const status = statuses.find(({ state }) => state === 'success' || stateOf(state) === 'failed');
  const [newest] = statuses;
  const current = newest?.state === 'inactive' ? (status ?? newest) : newest;
  // `target_url` is a link to the log, except in Vercel's older statuses.
  const legacyUrl = /^https:\/\/[^/]+\.vercel\.app\/?$/.exec(current?.target_url ?? '')?.[0];
  return {
    name,
    project: /^(?:Preview|Production) – (.+)/.exec(name)?.[1],
    state: stateOf(current?.state),
    url: urlOf(current?.environment_url || legacyUrl),
    production: production_environment || (transient_environment ? false : isProduction(name)),
  };
}

/** Most statuses are not about a site, so one of an unknown host counts only when `named`. */
export function fromStatus(status: CommitStatus, named: boolean): Announcement | undefined {
  const { context: name, description } = status;
  // Vercel and Netlify report a build that they skipped as a success.
  const wasSkipped = status.state === 'success' && /cancel|skip|ignor/i.test(description ?? '');
  const state = wasSkipped ? 'skipped' : stateOf(status.state);
  const url = urlOf(status.target_url);

  const vercel = /^Vercel(?: – (.+))?$/.exec(name);
  // It links to the dashboard. The site's address comes with a deployment.
  if (vercel) return { name, project: vercel[1], state: state === 'ready' ? 'pending' : state };
  const netlify = /^(?:netlify\/(.+)\/deploy-preview|deploy\/netlify)$/.exec(name);
  if (netlify) return { name, project: netlify[1], state, url, production: false };
  return named ? { name, state, url } : undefined;
}

/** Likewise for check runs. */
export function fromCheckRun(check: CheckRun, named: boolean): Announcement | undefined {
  const { name } = check;
  const state = stateOf(check.conclusion);
  // "Branch Preview URL" can still serve an older commit.
  const written = /(?<!Branch )Preview URL:(?:(?!URL:)[^])*?(https?:\/\/[^\s'"<>)\]]+)/.exec(
    check.output.summary ?? '',
  )?.[1];

  const cloudflare = /^(?:Cloudflare Pages|Workers Builds)(?:: (.+))?$/.exec(name);
  if (cloudflare) return { name, project: cloudflare[1], state, url: urlOf(written) };
  // Netlify's own checks link to its dashboard, and the jobs of a workflow to their logs.
  const isAside = /^https:\/\/app\.netlify\.com\/|\/actions\/runs\//.test(check.details_url ?? '');
  return named && !isAside ? { name, state, url: urlOf(written ?? check.details_url) } : undefined;
}

export function fromDispatch(
  action: string,
  payload: DispatchPayload,
): { commit?: string; deployment?: Announcement } {
  const commit = /^[\da-f]{40}$/.exec(textOf(payload.git?.sha ?? payload.sha))?.[0];
  const stage = /^vercel\.deployment\.(.+)/.exec(action)?.[1];
  const url = urlOf(payload.url);
  if (!url && !stage) return { commit };
  const name = textOf(payload.environment) || action;
  // A production build that is only `ready` has not yet taken over the production domain.
  const production = stage === 'ready' ? false : isProduction(name);
  const project = textOf(payload.project?.name) || undefined;
  return {
    commit,
    deployment: { name, project, state: stateOf(stage ?? 'success'), url, production },
  };
}
