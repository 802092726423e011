// The history comes from the API, so it works with a shallow checkout or with no checkout. It needs
// the `contents: read` permission.

import type { Job } from './job.js';

/** A baseline from more than 500 commits ago is no better than the newest baseline. */
const MAX_PAGES = 5;
const PAGE_SIZE = 100;

export const shortSha = (commit: string): string => commit.slice(0, 7);

export async function mergeBase(job: Job, base: string, head: string): Promise<string> {
  const { data } = await job.client.rest.repos.compareCommitsWithBasehead({
    ...job.run.repo,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  return data.merge_base_commit.sha;
}

/** Whether the commit is the one that `ref` points to, or one of its ancestors. */
export async function isInHistory(job: Job, commit: string, ref: string): Promise<boolean> {
  return (await mergeBase(job, ref, commit)) === commit;
}

/** The commits that `head` has and `base` lacks. GitHub lists the newest 250. */
export async function commitsBetween(job: Job, base: string, head: string): Promise<string[]> {
  const { data } = await job.client.rest.repos.compareCommitsWithBasehead({
    ...job.run.repo,
    basehead: `${base}...${head}`,
  });
  return data.commits.map(({ sha }) => sha);
}

/** Yields the commit and then its ancestors, newest first. Pages are fetched only when needed. */
export async function* commitAndAncestors(
  { client, run }: Job,
  commit: string,
): AsyncGenerator<string> {
  for (let page = 1; page <= MAX_PAGES; page++) {
    const query = { ...run.repo, sha: commit, per_page: PAGE_SIZE, page };
    const { data } = await client.rest.repos.listCommits(query);
    yield* data.map(({ sha }) => sha);
    if (data.length < PAGE_SIZE) return;
  }
}

/** A branch of this repository whose tip is the commit. */
export async function branchAt({ client, run }: Job, commit: string): Promise<string | undefined> {
  const query = { ...run.repo, commit_sha: commit };
  return (await client.rest.repos.listBranchesForHeadCommit(query)).data[0]?.name;
}
