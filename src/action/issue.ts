// Against yesterday's audit, yesterday's regression is no longer new, and some (a page that
// vanished) leave no finding at all. So while the issue is open, each run is compared with the
// snapshot from before it was opened.

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Baseline } from '../pipeline/baseline.js';
import { encodeSnapshot, SNAPSHOT_FILE } from '../snapshot/codec.js';
import type { Failure, Snapshot } from '../snapshot/types.js';
import type { Report } from '../types/report.js';
import { listOwnArtifacts } from './artifacts/list.js';
import { supportsArtifacts, uploadOnce } from './artifacts/upload.js';
import { newestOf } from './baseline/candidates.js';
import { firstUsable } from './baseline/find.js';
import { orWarn } from './client.js';
import type { Job } from './job.js';
import * as log from './log.js';
import type { Message } from './message.js';
import { bodyOf, findOwn, NO_RETRIES } from './sticky.js';

export interface Tracking {
  open?: { number: number; openedAt: number };
}

export interface Audited {
  report: Report;
  snapshot: Snapshot;
  /** What shows the issue's regressions for as long as they last. */
  reference: { snapshot?: Snapshot } | 'lost';
}

const SILENCES = new Set<Failure>(['network', 'timeout', 'throttled', 'walled', 'limit']);

const FOOT =
  '\n\n<sub>This issue closes once these regressions are gone. Close it yourself to accept them.</sub>';

/** Undefined when the issues cannot be read, since opening one might then make a second. */
export function readTracking(job: Job): Promise<Tracking | undefined> {
  const { client, run } = job;
  return orWarn('The tracking issue was not kept', 'issues: write', async () => {
    const all = await client.paginate(client.rest.issues.listForRepo, {
      ...run.repo,
      per_page: 100,
    });
    const own = await findOwn(
      job,
      all.filter((issue) => !issue.pull_request),
    );
    return { open: own && { number: own.number, openedAt: Date.parse(own.created_at) } };
  });
}

/** The snapshot from before the open issue's regressions. */
export async function findIssueBaseline(
  job: Job,
  { open }: Tracking,
): Promise<Baseline | undefined> {
  if (!open || !supportsArtifacts(job.run)) return undefined;
  return orWarn('The tracking issue’s baseline was not read', 'actions: read', async () => {
    const all = await listOwnArtifacts(job, job.names.issueArtifact);
    const ofThisIssue = all.filter(({ createdAt }) => createdAt >= open.openedAt);
    return (await firstUsable(job, newestOf(job, ofThisIssue))).baseline;
  });
}

/** Uploaded again by every run, so that it does not expire while the issue is open. */
async function keepIssueBaseline({ run, names }: Job, snapshot: Snapshot): Promise<void> {
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP ?? tmpdir(), 'crawlgate-'));
  try {
    await writeFile(join(folder, SNAPSHOT_FILE), await encodeSnapshot(snapshot));
    await uploadOnce(run, names.issueArtifact, join(folder, SNAPSHOT_FILE));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A team that only wants the issue sets `fail-on: never`, so the verdict alone does not tell. */
function hasRegressed({ verdict, findings }: Report): boolean {
  return (
    verdict === 'fail' || findings.some((each) => each.state === 'new' && each.severity === 'error')
  );
}

/** Why a run without regressions is still no proof that they are gone. */
function doubtOf({ report, snapshot, reference }: Audited): string | undefined {
  if (reference === 'lost')
    return 'the snapshot from before them is gone. Close it once they are mended';
  if (report.stats.partial) return 'the audit was cut short';
  const earlier = reference.snapshot?.resources.filter(({ failure }) => !failure);
  const answered = earlier && new Set(earlier.map(({ path }) => path));
  const silent = snapshot.resources.find(
    ({ path, failure }) => failure && SILENCES.has(failure) && (answered?.has(path) ?? true),
  );
  return silent && `${silent.path} gave no usable answer`;
}

/** Returns whether an issue is open afterwards. */
async function write(
  job: Job,
  { open }: Tracking,
  audited: Audited,
  message: Message,
): Promise<boolean> {
  const { client, run, names } = job;
  const { issues } = client.rest;
  if (hasRegressed(audited.report)) {
    const body = bodyOf(job, message, FOOT);
    const title = `SEO regressions${names.label && ` on ${names.label.slice(0, 100)}`}`;
    const { data } = open
      ? await issues.update({ ...run.repo, issue_number: open.number, body })
      : await issues.create({ ...run.repo, title, body, ...NO_RETRIES });
    log.info(`${open ? 'Updated' : 'Opened'} the tracking issue, #${data.number}.`);
    return true;
  }
  if (!open) return false;
  const doubt = doubtOf(audited);
  if (doubt) {
    log.warn(`#${open.number} stays open. No regression was seen, but ${doubt}.`);
    return true;
  }
  const issue = { ...run.repo, issue_number: open.number };
  await issues.update({ ...issue, state: 'closed', state_reason: 'completed' });
  const body = `The regressions are gone, as of [this audit](${run.url}).`;
  await issues.createComment({ ...issue, body, ...NO_RETRIES });
  log.info(`Closed the tracking issue, #${open.number}.`);
  return false;
}

/** Opens, updates or closes the one tracking issue. A refusal is only a warning. */
export async function track(
  job: Job,
  tracking: Tracking,
  audited: Audited,
  message: Message,
): Promise<void> {
  await orWarn('The tracking issue was not kept', 'issues: write', async () => {
    const isOpen = await write(job, tracking, audited, message);
    const { reference } = audited;
    if (isOpen && reference !== 'lost' && reference.snapshot && supportsArtifacts(job.run)) {
      await keepIssueBaseline(job, reference.snapshot);
    }
  });
}
