import {
  previewUrlIn,
  stateOf,
  stateOfStatus,
  urlOf,
  type Announcement,
  type CheckRun,
  type CommitStatus,
  type DeploymentStatus,
} from '../../hosts/announcement.js';
import type { Host } from '../../hosts/host.js';
import { allHosts } from '../../hosts/index.js';

// Converts GitHub deployments, commit statuses, check runs and dispatch events to one common type,
// `Announcement`, which describes a build.

export interface Deployment {
  sha: string;
  environment: string;
  production_environment?: boolean;
  transient_environment?: boolean;
}

/** Vercel's payload, or a payload with `url`, `sha` and `environment` from any other sender. */
export interface DispatchPayload {
  url?: unknown;
  sha?: unknown;
  environment?: unknown;
  git?: { sha?: unknown };
  project?: { name?: unknown };
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** Calls `read` for each known host, and returns the first result that is not undefined. */
function firstHostResult<T>(
  read: (host: NonNullable<Host['announces']>) => T | undefined,
): T | undefined {
  return allHosts('announces')
    .map(read)
    .find((result) => result !== undefined);
}

function isProduction(environment: string): boolean | undefined {
  // Ignore the project name, because it can contain any word, including "preview" or "prod".
  const kind = firstHostResult((host) => host.environment?.(environment))?.kind ?? environment;
  if (/\b(preview|staging|(pre|non)-?prod(uction)?|pr[ -]#?\d+)\b/i.test(kind)) return false;
  return /\b(prod(uction)?|github-pages)\b/i.test(kind) || undefined;
}

/** `statuses` are newest first. */
export function fromDeployment(deployment: Deployment, statuses: DeploymentStatus[]): Announcement {
  const { environment: name, production_environment, transient_environment } = deployment;
  // A deployment becomes inactive when a later one succeeds, but also if it was never built.
  const status = statuses.find(({ state }) => state === 'success' || stateOf(state) === 'failed');
  const [newest] = statuses;
  const current = newest?.state === 'inactive' ? (status ?? newest) : newest;
  return {
    name,
    project: firstHostResult((host) => host.environment?.(name))?.project,
    state: stateOf(current?.state),
    url: urlOf(
      current?.environment_url ||
        (current && firstHostResult((host) => host.deploymentUrl?.(current))),
    ),
    production: production_environment || (transient_environment ? false : isProduction(name)),
  };
}

/**
 * Most commit statuses are not about a deployment. A status from an unknown host is used only if
 * the user set the `deployment` input (`hasSelector`).
 */
export function fromStatus(status: CommitStatus, hasSelector: boolean): Announcement | undefined {
  const known = firstHostResult((host) => host.status?.(status));
  if (known ?? !hasSelector) return known;
  return { name: status.context, state: stateOfStatus(status), url: urlOf(status.target_url) };
}

/** Like `fromStatus`, for check runs. */
export function fromCheckRun(check: CheckRun, hasSelector: boolean): Announcement | undefined {
  const known = firstHostResult((host) => host.checkRun?.(check));
  if (known ?? !hasSelector) return known;
  const link = check.details_url ?? '';
  // A workflow job links to its log, and a host may link to its dashboard. Neither is the site.
  if (
    link.includes('/actions/runs/') ||
    allHosts('announces').some((host) => host.isDashboard?.(link))
  )
    return undefined;
  return {
    name: check.name,
    state: stateOf(check.conclusion),
    url: urlOf(previewUrlIn(check) ?? link),
  };
}

export function fromDispatch(
  action: string,
  payload: DispatchPayload,
): { commit?: string; deployment?: Announcement } {
  const commit = /^[\da-f]{40}$/.exec(textOf(payload.git?.sha ?? payload.sha))?.[0];
  const known = firstHostResult((host) => host.dispatch?.(action));
  const url = urlOf(payload.url);
  if (!url && !known) return { commit };
  const name = textOf(payload.environment) || action;
  const production = known?.isLive === false ? false : isProduction(name);
  const project = textOf(payload.project?.name) || undefined;
  return {
    commit,
    deployment: { name, project, state: stateOf(known?.state ?? 'success'), url, production },
  };
}
