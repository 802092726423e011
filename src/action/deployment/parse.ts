import {
  isProductionName,
  previewUrlIn,
  stateOf,
  stateOfStatus,
  urlOf,
  type Announcement,
  type Announcer,
  type CheckRun,
  type CommitStatus,
  type Deployment,
  type DeploymentStatus,
} from '../../hosts/announcement.js';
import { isDashboard } from '../../hosts/dashboards.js';
import { HOSTS } from '../../hosts/index.js';

// Converts GitHub deployments, commit statuses, check runs and dispatch events to one common type,
// `Announcement`, which describes a build.

/** An announcement as it was found on a commit. */
export interface Sighting extends Announcement {
  kind: 'deployment' | 'commit status' | 'check run';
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

/** Returns the first result of `read` among the known hosts, with the name of that host. */
function askHosts<T extends object>(
  read: (announcer: Announcer) => T | undefined,
): (T & { host: string }) | undefined {
  for (const { name, announces } of HOSTS) {
    const result = announces && read(announces);
    if (result) return { ...result, host: name };
  }
  return undefined;
}

/** An audit of a dashboard would pass, and would send it the secret headers. */
function withoutDashboard<T extends Announcement>(found: T): T {
  return found.url && isDashboard(found.url) ? { ...found, url: undefined } : found;
}

/** `statuses` are newest first. */
export function fromDeployment(deployment: Deployment, statuses: DeploymentStatus[]): Sighting {
  const { environment: name, ref = '', production_environment, transient_environment } = deployment;
  // A deployment becomes inactive when a later one succeeds, but also if it was never built.
  const status = statuses.find(({ state }) => state === 'success' || stateOf(state) === 'failed');
  const [newest] = statuses;
  const current = newest?.state === 'inactive' ? (status ?? newest) : newest;
  // The words of a branch such as `docs/typo` say nothing about the site or the environment.
  const withoutBranch = ref.includes('/') ? name.replace(ref, ' ') : name;
  const found: Sighting = {
    kind: 'deployment',
    name,
    selectable: withoutBranch,
    state: stateOf(current?.state),
    url: urlOf(current?.environment_url),
    production: isProductionName(withoutBranch),
    ...askHosts((host) => host.deployment?.(deployment, current)),
  };
  const production = production_environment || (transient_environment ? false : found.production);
  return withoutDashboard({ ...found, production });
}

/** `earlier` has the older statuses with the same context, newest first. */
export function fromStatus(status: CommitStatus, earlier: CommitStatus[]): Sighting {
  const found = askHosts((host) => host.status?.(status, earlier)) ?? {
    name: status.context,
    state: stateOfStatus(status),
    url: urlOf(status.target_url),
  };
  return withoutDashboard({ ...found, kind: 'commit status' });
}

export function fromCheckRun(check: CheckRun): Sighting | undefined {
  const known = askHosts((host) => host.checkRun?.(check));
  if (known) return withoutDashboard<Sighting>({ ...known, kind: 'check run' });
  const link = previewUrlIn(check) ?? check.details_url ?? '';
  // Workflow jobs link to their logs, and a host's other checks link to its dashboard.
  if (link.includes('/actions/runs/') || isDashboard(link)) return undefined;
  return {
    kind: 'check run',
    name: check.name,
    state: stateOf(check.conclusion),
    url: urlOf(link),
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
  const deployment = withoutDashboard({
    name,
    host: known?.host,
    project: textOf(payload.project?.name) || undefined,
    state: stateOf(known?.state ?? 'success'),
    url,
    production: known?.isLive === false ? false : isProductionName(name),
  });
  return { commit, deployment };
}
