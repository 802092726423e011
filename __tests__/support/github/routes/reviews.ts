import { json, notFound, paged, refusal } from '../http.js';
import type { Route } from '../rest.js';

const unprocessable = (error: string) => refusal(422, 'Unprocessable Entity', { errors: [error] });

/** Whether a line of the new file lies in a hunk. Context lines count. */
function isInDiff(patch: string, line: number) {
  return [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, length = 1]) => line >= Number(start) && line < Number(start) + Number(length),
  );
}

export const reviewRoutes: Route[] = [
  {
    route: 'GET /{repo}/pulls/{number}/files',
    needs: ['pull-requests', 'read'],
    handle({ state, request, params }) {
      const pull = state.pulls.get(Number(params.number));
      return pull ? paged(request, pull.files ?? []) : notFound();
    },
  },
  {
    route: 'GET /{repo}/pulls/{number}/comments',
    needs: ['pull-requests', 'read'],
    handle: ({ state, request, params }) =>
      paged(
        request,
        state.reviewComments
          .filter(({ pull }) => pull === Number(params.number))
          .map(({ author, path, line, body }) => ({ user: { login: author }, path, line, body })),
      ),
  },
  {
    route: 'POST /{repo}/pulls/{number}/reviews',
    needs: ['pull-requests', 'write'],
    handle({ state, request, params, token }) {
      const pull = state.pulls.get(Number(params.number));
      if (!pull) return notFound();
      const { commit_id, event, comments = [] } = json(request);
      if (!state.lineage(pull.ref).includes(commit_id))
        return unprocessable('The commitOID is not part of the pull request');
      // One bad anchor refuses the whole review.
      for (const { path, line, side } of comments) {
        const file = pull.files?.find(({ filename }) => filename === path);
        if (!file) return unprocessable('Path could not be resolved');
        if (side !== 'RIGHT' || !isInDiff(file.patch ?? '', line))
          return unprocessable('Line could not be resolved');
      }
      // Without an event the review stays pending, and nobody sees it.
      for (const { path, line, body } of event ? comments : [])
        state.reviewComments.push({ pull: pull.number, author: token.login, path, line, body });
      return { status: 200, body: { id: state.nextId(), state: event ? 'COMMENTED' : 'PENDING' } };
    },
  },
];
