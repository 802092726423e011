import { explainApiError, isDenied, orWarn, statusOf } from './client.js';
import type { CommentMode } from './inputs.js';
import type { Job } from './job.js';
import * as log from './log.js';
import type { Message } from './message.js';
import { getPull } from './pulls.js';
import { bodyOf, findOwn, NO_RETRIES } from './sticky.js';

/** Ends the comment from a failed audit until an audit passes. */
const FAILED = '\n<!-- crawlgate:failed -->';

async function findComment(
  job: Job,
  pull: number,
): Promise<{ id: number; body?: string } | undefined> {
  const { client, run } = job;
  const query = { ...run.repo, issue_number: pull, per_page: 100 };
  return findOwn(job, await client.paginate(client.rest.issues.listComments, query));
}

/** Whether the comment on the run's pull request shows that its last audit failed. */
export async function lastAuditFailed(job: Job): Promise<boolean> {
  const { pull } = job.run;
  const own =
    pull &&
    (await orWarn('The last result is not known', 'pull-requests: read', () =>
      findComment(job, pull.number),
    ));
  return own?.body?.endsWith(FAILED) ?? false;
}

async function upsert(job: Job, pull: number, message: Message, mayCreate: boolean): Promise<void> {
  const { client, run } = job;
  const { issues } = client.rest;
  const query = { ...run.repo, issue_number: pull };
  const own = await findComment(job, pull);
  if (!own && !mayCreate) return;
  const hasFailed = message.verdict ? message.verdict === 'fail' : own?.body?.endsWith(FAILED);
  const body = bodyOf(job, message, hasFailed ? FAILED : '');
  // Check the head commit just before writing, so that a newer run has little time to write first.
  if ((await getPull(job, pull)).head !== run.commit) {
    log.info(`The comment was skipped: #${pull} has a newer commit.`);
  } else if (own) {
    await issues.updateComment({ ...run.repo, comment_id: own.id, body });
    log.info(`Updated the comment on #${pull}.`);
  } else {
    await issues.createComment({ ...query, body, ...NO_RETRIES });
    log.info(`Commented on #${pull}.`);
  }
}

/** True for a server error, or if the comment was deleted after it was found. */
function isRetryable(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status >= 500 || status === 404;
}

/** Creates or updates crawlgate's comment on the pull request. A failure only logs a warning. */
export async function postComment(job: Job, mode: CommentMode, message: Message): Promise<void> {
  const { pull, event } = job.run;
  if (!pull || mode === 'never') return;
  const post = (): Promise<void> =>
    upsert(job, pull.number, message, mode === 'always' || message.isNoteworthy);
  try {
    await post().catch((error: unknown) => {
      if (!isRetryable(error)) throw error;
      return post();
    });
  } catch (error) {
    const why =
      pull.fromFork && event === 'pull_request' && isDenied(error)
        ? 'GitHub does not give `pull-requests: write` to a fork. A second workflow with `mode: comment` can post it.'
        : explainApiError(error, 'pull-requests: write');
    log.warn(`The comment was not posted: ${why} The report is in the job summary.`);
  }
}
