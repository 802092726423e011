import { readFile } from 'node:fs/promises';
import type { Options } from '../../types/options.js';
import { mergeBase } from '../history.js';
import type { Job } from '../job.js';

/** The commit whose baseline would be the fairest to compare with. */
export interface BaseCommit {
  commit: string;
  /** What the comment calls it. Undefined for the audited commit itself. */
  role?: string;
}

const LOOPBACK = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** `actions/checkout` gives a pull request's merge commit, unless it is told to take the head. */
async function isBuildOfMerge({ run }: Job, { directory, url }: Options): Promise<boolean> {
  const isLocal = directory || url.some((each) => LOOPBACK.test(new URL(each).hostname));
  if (run.event !== 'pull_request' || !isLocal) return false;
  const checkedOut = await readFile('.git/HEAD', 'utf8').catch(() => '');
  return checkedOut.trim() !== run.commit;
}

/** `named` are the options as the user gave them, before any preview was looked up. */
export async function findBaseCommit(job: Job, named: Options): Promise<BaseCommit | undefined> {
  const { commit, baseBranch, sha } = job.run;
  if (!commit || !baseBranch) return commit ? { commit } : undefined;
  // The event's own `base.sha` can lag behind the tip that the merge commit was made on.
  return (await isBuildOfMerge(job, named))
    ? { commit: await mergeBase(job, baseBranch, sha), role: 'the base branch’s tip' }
    : { commit: await mergeBase(job, baseBranch, commit), role: 'the merge base' };
}
