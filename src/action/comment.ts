import { explainApiError, isDenied, statusOf } from './client.js';
import type { CommentMode } from './inputs.js';
import type { Job } from './job.js';
import * as log from './log.js';
import type { Message } from './message.js';
import { getPull } from './pulls.js';
import { bodyOf, findOwn, NO_RETRIES } from './sticky.js';

async function upsert(job: Job, pull: number, body: string, mayCreate: boolean): Promise<void> {
  const { client, run } = job;
  const { issues } = client.rest;
  const query = { ...run.repo, issue_number: pull };
  const own = await findOwn(
    job,
    await client.paginate(issues.listComments, { ...query, per_page: 100 }),
  );
  if (!own && !mayCreate) return;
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
    upsert(job, pull.number, bodyOf(job, message), mode === 'always' || message.isNoteworthy);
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
