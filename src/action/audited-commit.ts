import { orWarn } from './client.js';
import { subjectOfPull, type Subject } from './event.js';
import { branchAt, isInHistory } from './history.js';
import type { Job } from './job.js';
import { queueEntry } from './merge-queue.js';
import { findPull } from './pulls.js';

/** Deployment and dispatch events name a commit, but neither its branch nor its pull request. */
export async function findAuditedCommit(job: Job): Promise<Subject> {
  const { commit, stage, defaultBranch } = job.run;
  if (!commit || stage) return {};

  const placed = await orWarn('The commit’s branch is not known', 'contents: read', async () =>
    (await isInHistory(job, commit, defaultBranch))
      ? { stage: 'landed' as const, branch: defaultBranch }
      : { stage: 'proposed' as const, branch: await branchAt(job, commit) },
  );
  if (placed?.stage === 'landed') return placed;
  const queued = queueEntry(placed?.branch);
  if (queued) return { ...placed, baseBranch: queued.baseBranch };

  const pull = await orWarn('The pull request is not known', 'pull-requests: write', () =>
    findPull(job, commit),
  );
  return { ...(pull && subjectOfPull(pull)), ...placed, stage: 'proposed', commit };
}
