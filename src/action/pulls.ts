import type { Job } from './job.js';
import { toPull, type Pull, type PullData } from './pull-request.js';

/**
 * Fetches the current state of the pull request. The event payload can be out of date, and a re-run
 * gets the same old payload.
 */
export async function getPull({ client, run }: Job, number: number): Promise<Pull> {
  const { data } = await client.rest.pulls.get({ ...run.repo, pull_number: number });
  return toPull(data);
}

/** Open pull requests, all of them or those from one `owner:branch`. */
export function listOpenPulls({ client, run }: Job, head?: string): Promise<PullData[]> {
  return client.paginate(client.rest.pulls.list, { ...run.repo, head, per_page: 100 });
}

/** Finds an open pull request that contains the commit. It prefers one whose head is the commit. */
export async function findPull(job: Job, commit: string): Promise<Pull | undefined> {
  const { data } = await job.client.rest.repos.listPullRequestsAssociatedWithCommit({
    ...job.run.repo,
    commit_sha: commit,
    per_page: 100,
  });
  const open = data.filter(({ state }) => state === 'open');
  // GitHub associates no pull request with a fork's commit.
  const pulls = open.length > 0 ? open : await listOpenPulls(job);
  const found = pulls.find(({ head }) => head.sha === commit) ?? open[0];
  return found && toPull(found);
}

/** The most recently merged pull requests, each with its merge commit. */
export async function listMergedPulls({ client, run }: Job): Promise<[Pull, string][]> {
  const { data } = await client.rest.pulls.list({
    ...run.repo,
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  });
  return data.flatMap((pull): [Pull, string][] =>
    pull.merged_at && pull.merge_commit_sha ? [[toPull(pull), pull.merge_commit_sha]] : [],
  );
}
