import type { Baseline } from '../../pipeline/baseline.js';
import { decodeSnapshot, SNAPSHOT_FILE } from '../../snapshot/codec.js';
import { downloadFile } from '../artifacts/download.js';
import { explain } from '../client.js';
import { isInHistory, shortSha } from '../history.js';
import type { Job } from '../job.js';
import * as log from '../log.js';
import { isTrusted, type Candidate } from './candidates.js';

export interface Search {
  baseline?: Baseline;
  /** Whether it was picked for its commit, and not merely as the newest. */
  isOfHistory?: boolean;
  /** For the report: what was passed over, and why. */
  notes: string[];
}

/** Beyond a few, the fault is unlikely to lie with the single artifact. */
const MAX_UNREADABLE = 5;

function sourceOf({ run }: Job, { artifact, branch }: Candidate): string {
  const named = artifact.branch === artifact.commit ? null : artifact.branch;
  return branch ?? named ?? run.baseBranch ?? run.defaultBranch;
}

async function load(job: Job, candidate: Candidate): Promise<Baseline> {
  const { artifact } = candidate;
  const snapshot = decodeSnapshot(await downloadFile(job, artifact, SNAPSHOT_FILE), SNAPSHOT_FILE);
  // A dispatch looks like a run of the default branch, whichever commit it audited.
  const { commit } = snapshot;
  if (commit && commit !== artifact.commit && !(await isInHistory(job, commit, artifact.commit))) {
    throw new Error(`it is of ${shortSha(commit)}, which had not landed`);
  }
  return { snapshot, source: sourceOf(job, candidate) };
}

/** The first candidate that can be trusted and read. */
export async function firstUsable(
  job: Job,
  candidates: AsyncIterable<Candidate> | Iterable<Candidate>,
): Promise<Search> {
  const notes: string[] = [];
  for await (const candidate of candidates) {
    if (!(await isTrusted(job, candidate))) continue;
    try {
      return { baseline: await load(job, candidate), isOfHistory: !candidate.branch, notes };
    } catch (error) {
      const which = `${sourceOf(job, candidate)} at ${shortSha(candidate.artifact.commit)}`;
      const why = explain(error, 'actions: read');
      notes.push(log.warned(`The baseline of ${which} was passed over: ${why}`));
      if (notes.length === MAX_UNREADABLE) break;
    }
  }
  return { notes };
}
