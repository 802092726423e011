import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import { isSelected } from './deployment/announcement.js';
import { permissionAdvice, waitForDeployment, type Outcome } from './deployment/wait.js';
import type { Run } from './event.js';
import { shortSha } from './history.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import * as log from './log.js';

/** The options with the site to audit filled in, or the reason why there is nothing to audit. */
export type Target = { options: Options; notes: string[] } | { skipReason: string };

/** A host can announce a URL shortly before that URL starts to respond. */
const PREVIEW_WAIT_SECONDS = 30;
const SET_TARGET_ADVICE = 'Set `url` or `directory`';

/** Returns a reason to skip this event, if the event alone shows one. It makes no API request. */
export function findSkipReason(
  { skipReason, deployment }: Run,
  inputs: Inputs,
): string | undefined {
  if (!deployment) return skipReason;
  const which = `the deployment "${deployment.name}"`;
  if (!isSelected(deployment, inputs.deployment)) return `${which} belongs to another site`;
  if (deployment.state !== 'ready') return `${which} has not succeeded`;
  const hasAddress = deployment.url || deployment.production || inputs.hasTargetInput;
  return hasAddress ? undefined : `${which} has no address`;
}

function targetAt(url: string, options: Options, notes: string[] = []): Target {
  return { options: { ...options, url: [url], directory: undefined }, notes };
}

function preview(url: string, options: Options): Target {
  const { environment = 'preview', wait = PREVIEW_WAIT_SECONDS } = options;
  return targetAt(url, { ...options, environment, wait });
}

/** Prefers `site-url`, because hosts stop search engines from indexing a deployment's own URL. */
function production(options: Options, deployUrl?: string, notes: string[] = []): Target {
  if (options.siteUrl) return targetAt(options.siteUrl, options, notes);
  if (!deployUrl) {
    throw new AuditError(`There is no site to audit. ${SET_TARGET_ADVICE}, or \`site-url\`.`);
  }
  const note =
    'The address that the host announced was audited. Set `site-url` to be sure it is the one that visitors use.';
  return targetAt(deployUrl, options, [note]);
}

function afterDeploy(outcome: Outcome, options: Options, commit: string): Target {
  if (outcome.state === 'ready') return production(options, outcome.url);
  const what = outcome.state === 'skipped' ? 'The host skipped' : 'No host announced';
  const note = `${what} a build of ${shortSha(commit)}, so the site that is currently live was audited.`;
  const advice = outcome.state === 'unannounced' && permissionAdvice(outcome.denied);
  return production(options, undefined, [advice ? log.warnAndReturn(`${note} ${advice}`) : note]);
}

function noPreview(outcome: Outcome, inputs: Inputs, commit: string): Target {
  const advice = outcome.state === 'unannounced' && permissionAdvice(outcome.denied);
  // Always fail if a permission is missing, because the preview may exist but be hidden from us.
  if (advice) throw new AuditError(`No preview of ${shortSha(commit)} was found. ${advice}`);
  const named = inputs.deployment && ` named "${inputs.deployment}"`;
  const why =
    outcome.state === 'skipped'
      ? `"${outcome.name}" skipped the build of ${shortSha(commit)}`
      : `No preview${named} of ${shortSha(commit)} was announced in time`;
  if (inputs.onNoPreview === 'skip') return { skipReason: why.replace(/^No/, 'no') };
  const remedy =
    outcome.state === 'skipped' ? 'Set' : `${SET_TARGET_ADVICE}, raise \`wait\`, or set`;
  throw new AuditError(`${why}. ${remedy} \`on-no-preview: skip\` to let such a commit pass.`);
}

/**
 * Decides what to audit. In order of priority, it uses the step's inputs, the event's deployment,
 * the config file, or the deployment that the host announces.
 */
export async function findTarget(job: Job, inputs: Inputs, options: Options): Promise<Target> {
  const { commit, stage, deployment, event } = job.run;
  if (deployment && !inputs.hasTargetInput) {
    const isLive = deployment.production ?? stage === 'landed';
    if (isLive || !deployment.url) return production(options, deployment.url);
    return preview(deployment.url, options);
  }

  const isNamed = Boolean(
    options.url.length || options.directory || options.sitemap || options.file,
  );
  const isOnDemand = event === 'schedule' || event === 'workflow_dispatch';
  const followsBuild = !deployment && (stage === 'proposed' || (stage === 'landed' && !isOnDemand));
  if (!commit || !followsBuild || (isNamed && !inputs.deployment)) {
    return isNamed ? { options, notes: [] } : production(options);
  }

  const outcome = await waitForDeployment(job, {
    commit,
    production: stage === 'landed',
    selector: inputs.deployment,
    seconds: options.wait,
  });
  if (stage === 'landed')
    return isNamed ? { options, notes: [] } : afterDeploy(outcome, options, commit);
  if (outcome.state !== 'ready' || !outcome.url) return noPreview(outcome, inputs, commit);
  return isNamed ? { options, notes: [] } : preview(outcome.url, options);
}
