import type { Job } from './job.js';

const QUEUE_BRANCH = /^(?:refs\/heads\/)?gh-readonly-queue\/(.+)\/pr-(\d+)-[\da-f]+$/;

export interface QueueEntry {
  baseBranch: string;
  pull: number;
}

/** A merge queue tells which pull request it is testing only by the name of its branch. */
export function queueEntry(branch: string | undefined): QueueEntry | undefined {
  const [, baseBranch, pull] = QUEUE_BRANCH.exec(branch ?? '') ?? [];
  return baseBranch ? { baseBranch, pull: Number(pull) } : undefined;
}

/** The queued pull requests, by the commit that would merge each. */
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
