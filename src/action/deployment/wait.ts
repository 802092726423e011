import { setTimeout as sleep } from 'node:timers/promises';
import type { Announcement } from '../../hosts/announcement.js';
import { AuditError } from '../../util/errors.js';
import { explainApiError, isDenied } from '../client.js';
import { shortSha } from '../history.js';
import type { Job } from '../job.js';
import * as log from '../log.js';
import { readSource, SOURCES, type Source } from './sources.js';

export interface DeploymentQuery {
  commit: string;
  production: boolean;
  /** The `deployment` input. */
  selector: string;
  /** The `wait` option. */
  seconds: number | undefined;
}

export type Outcome =
  | { state: 'ready'; url?: string }
  | { state: 'skipped'; name: string }
  /** `denied` lists the permissions that the token lacks, which may have hidden a deployment. */
  | { state: 'unannounced'; seconds: number; denied: string[] };

const BUILD_SECONDS = 600;
/** Some hosts never announce a production build, so the wait is shorter if none is pending. */
const UNANNOUNCED_SECONDS = 120;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 20_000;

/** Reads every source that the token has permission for, and adds the other sources to `denied`. */
async function poll(
  job: Job,
  query: DeploymentQuery,
  denied: Set<Source>,
): Promise<Announcement[]> {
  const read = (source: Source): Promise<Announcement[]> =>
    readSource(job, source, query.commit, query.selector).catch((error: unknown) => {
      if (!isDenied(error)) {
        const why = explainApiError(error, source.permission);
        throw new AuditError(`The deployment could not be looked up: ${why}`);
      }
      denied.add(source);
      return [];
    });
  const found = await Promise.all(SOURCES.filter((source) => !denied.has(source)).map(read));
  return found.flat().filter(({ production }) => production !== !query.production);
}

function throwMultipleSites(sites: Announcement[], commit: string): never {
  const names = [...new Set(sites.map(({ project, name }) => `"${project ?? name}"`))].sort();
  throw new AuditError(
    `${shortSha(commit)} is deployed as several sites. Set the input deployment to one of ${names.join(', ')}.`,
  );
}

/** Returns the outcome, or undefined if the caller should keep waiting. */
function outcomeOf(found: Announcement[], query: DeploymentQuery): Outcome | undefined {
  const { commit, production } = query;
  const ofProjects = found.filter(({ project }) => project);
  if (new Set(ofProjects.map(({ project }) => project)).size > 1)
    throwMultipleSites(ofProjects, commit);

  // A deployment with no URL usually comes from a job's `environment`, so it is ignored. Production
  // is the exception, because `site-url` provides its URL.
  const ready = found.filter(
    (each) =>
      each.state === 'ready' && (each.url || (production && (each.production || each.project))),
  );
  if (new Set(ready.flatMap(({ url }) => url ?? [])).size > 1) throwMultipleSites(ready, commit);
  if (ready.length > 0) return { state: 'ready', url: ready.find(({ url }) => url)?.url };
  if (found.some(({ state }) => state === 'pending')) return undefined;

  const failed = found.find(({ state }) => state === 'failed');
  if (failed)
    throw new AuditError(`The build of ${shortSha(commit)} failed, according to "${failed.name}".`);
  const skipped = found.find(({ state }) => state === 'skipped');
  return skipped && { state: 'skipped', name: skipped.name };
}

/**
 * Polls until the host has built or skipped the commit. Throws if the build fails or is still
 * pending when the time runs out.
 */
export async function waitForDeployment(job: Job, query: DeploymentQuery): Promise<Outcome> {
  const start = Date.now();
  const denied = new Set<Source>();
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    const found = await poll(job, query, denied);
    const outcome = outcomeOf(found, query);
    if (outcome) return outcome;

    const pending = found.find(({ state }) => state === 'pending');
    const seconds =
      query.seconds ?? (query.production && !pending ? UNANNOUNCED_SECONDS : BUILD_SECONDS);
    const left = start + seconds * 1000 - Date.now();
    if (left <= 0 || denied.size === SOURCES.length) {
      const lacking = SOURCES.filter((each) => denied.has(each)).map((each) => each.permission);
      if (!pending) return { state: 'unannounced', seconds, denied: lacking };
      throw new AuditError(
        `"${pending.name}" had not deployed ${shortSha(query.commit)} after ${seconds} s. ${permissionAdvice(lacking) ?? 'Raise `wait` if builds take longer.'}`,
      );
    }
    if (pause === FIRST_PAUSE_MS)
      log.info(`Waiting for the deployment of ${shortSha(query.commit)}.`);
    await sleep(Math.min(pause, left));
  }
}

export function permissionAdvice(permissions: string[]): string | undefined {
  if (permissions.length === 0) return undefined;
  const list = permissions.map((permission) => `\`${permission}\``).join(', ');
  return `The token lacks a permission that is needed to find deployments. Add ${list} to the job's \`permissions\`.`;
}
