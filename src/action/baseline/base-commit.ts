import { readFile } from 'node:fs/promises';
import type { Options } from '../../types/options.js';
import { mergeBase } from '../history.js';
import type { Job } from '../job.js';

/** The commit whose baseline is the best one to compare with. */
export interface BaseCommit {
  commit: string;
  /** How the pull request comment describes this commit. Undefined for the audited commit. */
  role?: string;
}

const LOOPBACK = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** By default, `actions/checkout` checks out a pull request's merge commit and not its head. */
async function isBuildOfMerge({ run }: Job, { directory, url }: Options): Promise<boolean> {
  const isLocal = directory || url.some((each) => LOOPBACK.test(new URL(each).hostname));
  if (run.event !== 'pull_request' || !isLocal) return false;
  const checkedOut = await readFile('.git/HEAD', 'utf8').catch(() => '');
  return checkedOut.trim() !== run.commit;
}

/** `userOptions` are the options as the user gave them, before any preview URL was filled in. */
export async function findBaseCommit(
  job: Job,
  userOptions: Options,
): Promise<BaseCommit | undefined> {
  const { commit, baseBranch, sha } = job.run;
  if (!commit || !baseBranch) return commit ? { commit } : undefined;
  // The event's `base.sha` can be older than the base commit that the merge commit was made from.
  return (await isBuildOfMerge(job, userOptions))
    ? { commit: await mergeBase(job, baseBranch, sha), role: 'the base branch’s tip' }
    : { commit: await mergeBase(job, baseBranch, commit), role: 'the merge base' };
}
