import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import { isSelected } from './deployment/announcement.js';
import { grantAdvice, waitForDeployment, type Outcome } from './deployment/wait.js';
import type { Run } from './event.js';
import { shortSha } from './history.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import * as log from './log.js';

/** Options that name what to audit, or the reason why this run has nothing to. */
export type Target = { options: Options; notes: string[] } | { idle: string };

/** A host can announce an address a moment before it serves it. */
const SETTLING_SECONDS = 30;
const HOW_TO_NAME = 'Set `url` or `directory`';

/** Why the event can be passed over without asking GitHub anything. */
export function skipReason({ idle, deployment }: Run, inputs: Inputs): string | undefined {
  if (!deployment) return idle;
  const which = `the deployment "${deployment.name}"`;
  if (!isSelected(deployment, inputs.deployment)) return `${which} is another site's`;
  if (deployment.state !== 'ready') return `${which} has not succeeded`;
  const hasAddress = deployment.url || deployment.production || inputs.namesTarget;
  return hasAddress ? undefined : `${which} has no address`;
}

function at(url: string, options: Options, notes: string[] = []): Target {
  return { options: { ...options, url: [url], directory: undefined }, notes };
}

function preview(url: string, options: Options): Target {
  const { environment = 'preview', wait = SETTLING_SECONDS } = options;
  return at(url, { ...options, environment, wait });
}

/** Hosts keep a deploy's own address out of the index, so the one that counts is `site-url`. */
function production(options: Options, deployUrl?: string, notes: string[] = []): Target {
  if (options.siteUrl) return at(options.siteUrl, options, notes);
  if (!deployUrl) {
    throw new AuditError(`Nothing names a site to audit. ${HOW_TO_NAME}, or \`site-url\`.`);
  }
  const note =
    'The address that the host announced was audited. Set `site-url` to be sure it is the one that visitors use.';
  return at(deployUrl, options, [note]);
}

function afterDeploy(outcome: Outcome, options: Options, commit: string): Target {
  if (outcome.state === 'ready') return production(options, outcome.url);
  const what = outcome.state === 'skipped' ? 'The host skipped' : 'No host announced';
  const note = `${what} a build of ${shortSha(commit)}, so the site was audited as it stands.`;
  const advice = outcome.state === 'unannounced' && grantAdvice(outcome.denied);
  return production(options, undefined, [advice ? log.warned(`${note} ${advice}`) : note]);
}

function noPreview(outcome: Outcome, inputs: Inputs, commit: string): Target {
  const advice = outcome.state === 'unannounced' && grantAdvice(outcome.denied);
  // Not being allowed to look is no evidence that the host skipped the build.
  if (advice) throw new AuditError(`No preview of ${shortSha(commit)} was found. ${advice}`);
  const named = inputs.deployment && ` named "${inputs.deployment}"`;
  const why =
    outcome.state === 'skipped'
      ? `"${outcome.name}" skipped the build of ${shortSha(commit)}`
      : `No preview${named} of ${shortSha(commit)} was announced in time`;
  if (inputs.onNoPreview === 'skip') return { idle: why.replace(/^No/, 'no') };
  const remedy = outcome.state === 'skipped' ? 'Set' : `${HOW_TO_NAME}, raise \`wait\`, or set`;
  throw new AuditError(`${why}. ${remedy} \`on-no-preview: skip\` to let such a commit pass.`);
}

/** Decides what to audit: the inputs' choice, the event's, the config's, or the host's. */
export async function findTarget(job: Job, inputs: Inputs, options: Options): Promise<Target> {
  const { commit, stage, deployment, event } = job.run;
  if (deployment && !inputs.namesTarget) {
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
