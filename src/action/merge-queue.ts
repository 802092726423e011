import type { Job } from './job.js';

const QUEUE_BRANCH = /^(?:refs\/heads\/)?gh-readonly-queue\/(.+)\/pr-(\d+)-[\da-f]+$/;

export interface QueueEntry {
  baseBranch: string;
  pull: number;
}

/** Parses a merge queue's branch name, which is the only place that identifies its pull request. */
export function queueEntry(branch: string | undefined): QueueEntry | undefined {
  const [, baseBranch, pull] = QUEUE_BRANCH.exec(branch ?? '') ?? [];
  return baseBranch ? { baseBranch, pull: Number(pull) } : undefined;
}

/** Maps each merge queue commit to the number of its pull request. */
export async function listQueue(job: Job, baseBranch: string): Promise<Map<string, number>> {
  const { data } = await job.client.rest.git.listMatchingRefs({
    ...job.run.repo,
    ref: `heads/gh-readonly-queue/${baseBranch}/`,
  });
  return new Map(
    data.flatMap(({ ref, object }) => {
      const entry = queueEntry(ref);
      return entry ? [[object.sha, entry.pull] as const] : [];
    }),
  );
}
