import { createHash } from 'node:crypto';
import type { Suggestion } from '../fix/locate/locate.js';
import { fenceFor, inline } from '../report/markdown-escape.js';
import { orWarn } from './client.js';
import type { Job } from './job.js';
import * as log from './log.js';
import { getPull } from './pulls.js';
import { redact } from './secrets.js';
import { isBy, NO_RETRIES, ownLogin } from './sticky.js';

const MAX_SUGGESTIONS = 10;
const MARKER = /^<!-- crawlgate-suggestion \w+ -->/;

/**
 * The marker depends on the file and the new text but not on the line number, so a suggestion is
 * still recognised after the lines around it change.
 */
function markerOf({ file, from, to }: Suggestion): string {
  const written = to.filter((line) => line !== from).map((line) => line.trim());
  const hash = createHash('sha256')
    .update(JSON.stringify([file, written]))
    .digest('hex');
  return `<!-- crawlgate-suggestion ${hash.slice(0, 16)} -->`;
}

export function suggestionBody(suggestion: Suggestion): string {
  const text = suggestion.to.join('\n');
  const fence = fenceFor(text, 3);
  const why = `**crawlgate:** ${inline(suggestion.message)}.`;
  return `${markerOf(suggestion)}\n${why}\n\n${fence}suggestion\n${text}\n${fence}`;
}

async function review(job: Job, number: number, suggestions: Suggestion[]): Promise<void> {
  const { client, run } = job;
  const query = { ...run.repo, pull_number: number };
  const earlier = await client.paginate(client.rest.pulls.listReviewComments, {
    ...query,
    per_page: 100,
  });
  const marked = earlier.filter(({ body }) => MARKER.test(body));
  const login = marked.length > 0 ? await ownLogin(job) : '';
  const posted = new Set(
    marked.filter((each) => isBy(each, login)).map(({ body }) => MARKER.exec(body)?.[0]),
  );
  const comments = suggestions
    .filter((each) => !posted.has(markerOf(each)))
    .map((each) => ({
      path: each.file,
      line: each.line,
      side: 'RIGHT',
      body: suggestionBody(each),
    }))
    // Skip a suggestion that contains a secret, because redacting it would make the fix wrong.
    .filter(({ body }) => redact(body) === body)
    .slice(0, MAX_SUGGESTIONS);
  if (comments.length === 0 || (await getPull(job, number)).head !== run.commit) return;
  await client.rest.pulls.createReview({
    ...query,
    commit_id: run.commit,
    event: 'COMMENT',
    body: 'crawlgate suggests these fixes.',
    comments,
    ...NO_RETRIES,
  });
  log.info(`Suggested fixes on #${number}: ${comments.length}.`);
}

/** Posts the fixes that were not suggested before, as one review. A failure only logs a warning. */
export async function postSuggestions(job: Job, suggestions: Suggestion[]): Promise<void> {
  const { pull } = job.run;
  if (!pull || suggestions.length === 0) return;
  await orWarn('The suggestions were not posted', 'pull-requests: write', () =>
    review(job, pull.number, suggestions),
  );
}
