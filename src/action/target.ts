import type { Announcement } from '../hosts/announcement.js';
import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import { waitForMarker } from './deployment/commit-marker.js';
import { permissionAdvice } from './deployment/explain.js';
import { findNewerCommit, movedOnError } from './deployment/newer-commit.js';
import { assertMaySkip, findEarlierBuild, whyNoPreview } from './deployment/no-preview.js';
import { isSelected } from './deployment/select.js';
import { BUILD_SECONDS, waitForDeployment, type DeploymentQuery } from './deployment/wait.js';
import { isOnDemand, type Run } from './event.js';
import { shortSha } from './history.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import * as log from './log.js';

export interface Target {
  /** The user's options, with the site to audit filled in. */
  options: Options;
  notes: string[];
  /**
   * What the audited site serves. `earlier` means that the host skipped the run's commit, and
   * `unknown` that nothing shows whether that commit is live.
   */
  serves: 'commit' | 'earlier' | 'unknown';
  /** The address moves on to a newer commit, which could happen during the audit. */
  mayMoveOn?: boolean;
}

type TargetOrSkip = Target | { skipReason: string };

/** A host can announce a URL shortly before that URL starts to respond. */
const PREVIEW_WAIT_SECONDS = 30;

/** Returns a reason to skip this event, if the event alone shows one. It makes no API request. */
export function findSkipReason(
  { skipReason, deployment }: Run,
  inputs: Inputs,
): string | undefined {
  if (!deployment) return skipReason;
  const which = `the deployment "${deployment.name}"`;
  const { isSummary, url, production, state } = deployment;
  if (!isSummary && !isSelected(deployment, inputs.deployment))
    return `${which} belongs to another site`;
  if (state !== 'ready') return `${which} has not succeeded`;
  return url || production || isSummary || inputs.hasTargetInput
    ? undefined
    : `${which} has no address`;
}

function targetAt(url: string, options: Options, notes: string[] = []): Target {
  return { options: { ...options, url: [url], directory: undefined }, notes, serves: 'commit' };
}

async function preview(job: Job, build: Announcement, options: Options): Promise<Target> {
  const { environment = 'preview', wait = PREVIEW_WAIT_SECONDS } = options;
  const newer = build.urlMoves && (await findNewerCommit(job));
  const url = newer ? build.commitUrl : build.url;
  if (!url) throw movedOnError(job, newer ?? '');
  return {
    ...targetAt(url, { ...options, environment, wait }),
    mayMoveOn: build.urlMoves && !newer,
  };
}

/** Prefers `site-url`, because hosts stop search engines from indexing a deployment's own URL. */
function production(options: Options, deployUrl?: string): Target {
  if (options.siteUrl) return targetAt(options.siteUrl, options);
  if (!deployUrl)
    throw new AuditError('There is no site to audit. Set `url` or `directory`, or `site-url`.');
  const note =
    'The address that the host announced was audited. Set `site-url` to be sure it is the one that visitors use.';
  return targetAt(deployUrl, options, [note]);
}

/** The target that the user named, if any. The user is trusted that it serves the run's commit. */
function namedTarget(options: Options): Target | undefined {
  const isNamed = options.url.length > 0 || options.directory || options.sitemap || options.file;
  return isNamed ? { options, notes: [], serves: 'commit' } : undefined;
}

async function afterDeploy(
  job: Job,
  query: DeploymentQuery,
  inputs: Inputs,
  options: Options,
): Promise<Target> {
  // A commit marker is better evidence than waiting for an announcement that may never come.
  const unannouncedSeconds = inputs.commitMarker ? 0 : undefined;
  const outcome = await waitForDeployment(job, { ...query, unannouncedSeconds });
  const named = namedTarget(options);
  const commit = shortSha(query.commit);
  if (outcome.state === 'ready') {
    if (named || outcome.by.production !== false)
      return named ?? production(options, outcome.by.url);
    const note = `The host built ${job.run.defaultBranch} as a preview, so that preview was audited instead of production.`;
    return { ...(await preview(job, outcome.by, options)), notes: [note] };
  }

  if (named?.options.directory) return named;
  const target = named ?? production(options);
  const audited = `a build of ${commit}, so the site that is currently live was audited.`;
  if (outcome.state === 'skipped')
    return { ...target, serves: 'earlier', notes: [`The host skipped ${audited}`] };
  if (inputs.commitMarker) return target;
  const permission = permissionAdvice(outcome);
  const note = `No host announced ${audited} ${permission ?? 'Set `commit-marker` to wait until the commit is live.'}`;
  return { ...target, serves: 'unknown', notes: [permission ? log.warnAndReturn(note) : note] };
}

async function beforeMerge(
  job: Job,
  query: DeploymentQuery,
  inputs: Inputs,
  options: Options,
): Promise<TargetOrSkip> {
  const named = namedTarget(options);
  const outcome = await waitForDeployment(job, query);
  if (named && (outcome.state === 'ready' || outcome.state === 'no-address')) return named;
  if (outcome.state === 'ready') return preview(job, outcome.by, options);

  assertMaySkip(outcome, query, inputs);
  const why = whyNoPreview(outcome, query);
  const earlier = await findEarlierBuild(job, query, inputs);
  if (!earlier) return { skipReason: why.replace(/^No/, 'no') };
  const note = `${why}, so the preview of ${shortSha(earlier.commit)} was audited.`;
  const target = named ?? (await preview(job, earlier.by, options));
  return { ...target, serves: 'earlier', notes: [note] };
}

async function findSite(job: Job, inputs: Inputs, options: Options): Promise<TargetOrSkip> {
  const { commit, stage, deployment, branch } = job.run;
  const isLive = deployment?.production ?? stage === 'landed';
  const query = commit && {
    commit,
    branch,
    production: isLive,
    selector: inputs.deployment,
    seconds: options.wait,
  };
  const follow = isLive ? afterDeploy : beforeMerge;
  if (deployment && !inputs.hasTargetInput) {
    const unnamed = { ...options, url: [], directory: undefined };
    if (deployment.isSummary && query) return follow(job, query, inputs, unnamed);
    return isLive || !deployment.url
      ? production(options, deployment.url)
      : preview(job, deployment, options);
  }

  const named = namedTarget(options);
  const followsBuild =
    !deployment && (stage === 'proposed' || (stage === 'landed' && !isOnDemand(job.run)));
  if (query && followsBuild && (!named || inputs.deployment))
    return follow(job, query, inputs, options);
  return named ?? { ...production(options), serves: 'unknown' };
}

/** Waits until the site's commit marker shows the run's commit. */
async function checkMarker(
  job: Job,
  inputs: Inputs,
  target: Target,
  seconds: number,
): Promise<TargetOrSkip> {
  const { commit, stage } = job.run;
  if (!commit || target.options.directory || target.serves === 'earlier') return target;
  // A monitor or a release gate audits whatever is live.
  const mustBeLive = stage === 'proposed' || (stage === 'landed' && !isOnDemand(job.run));
  const marker = await waitForMarker(
    job,
    inputs.commitMarker,
    target.options,
    commit,
    mustBeLive ? seconds : 0,
  );
  if (marker.state === 'live') return { ...target, serves: 'commit' };
  if (!mustBeLive) return { ...target, serves: 'unknown' };
  if (marker.state === 'replaced') {
    if (stage === 'proposed') throw movedOnError(job, marker.by);
    return { skipReason: `the later commit ${shortSha(marker.by)} is already live` };
  }
  if (stage === 'landed' && inputs.onNoPreview === 'skip') return { skipReason: marker.reason };
  throw new AuditError(`${marker.reason}. Check the build on the host, or raise \`wait\`.`);
}

/**
 * Decides what to audit. In order of priority, it uses the step's inputs, the event's deployment,
 * the config file, or the deployment that the host announces.
 */
export async function findTarget(
  job: Job,
  inputs: Inputs,
  options: Options,
): Promise<TargetOrSkip> {
  const target = await findSite(job, inputs, options);
  if ('skipReason' in target || !inputs.commitMarker) return target;
  return checkMarker(job, inputs, target, options.wait ?? BUILD_SECONDS);
}
