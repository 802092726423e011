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

// Reads GitHub's deployments, statuses, checks and dispatches as announcements of a build.

export interface Deployment {
  sha: string;
  environment: string;
  production_environment?: boolean;
  transient_environment?: boolean;
}

/** Vercel's, or `url`, `sha` and `environment` from any other sender. */
export interface DispatchPayload {
  url?: unknown;
  sha?: unknown;
  environment?: unknown;
  git?: { sha?: unknown };
  project?: { name?: unknown };
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** The first answer that a known host gives. */
function askHosts<T>(read: (host: NonNullable<Host['announces']>) => T | undefined): T | undefined {
  return allHosts('announces')
    .map(read)
    .find((result) => result !== undefined);
}

function isProduction(environment: string): boolean | undefined {
  // A project's name can hold any word, so it is left out.
  const kind = askHosts((host) => host.environment?.(environment))?.kind ?? environment;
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
  return {
    name,
    project: askHosts((host) => host.environment?.(name))?.project,
    state: stateOf(current?.state),
    url: urlOf(
      current?.environment_url || (current && askHosts((host) => host.deploymentUrl?.(current))),
    ),
    production: production_environment || (transient_environment ? false : isProduction(name)),
  };
}

/** Most statuses are not about a site, so one of an unknown host counts only when `named`. */
export function fromStatus(status: CommitStatus, named: boolean): Announcement | undefined {
  const known = askHosts((host) => host.status?.(status));
  if (known ?? !named) return known;
  return { name: status.context, state: stateOfStatus(status), url: urlOf(status.target_url) };
}

/** The same for check runs. */
export function fromCheckRun(check: CheckRun, named: boolean): Announcement | undefined {
  const known = askHosts((host) => host.checkRun?.(check));
  if (known ?? !named) return known;
  const link = check.details_url ?? '';
  // The jobs of a workflow link to their logs.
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
  const known = askHosts((host) => host.dispatch?.(action));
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
