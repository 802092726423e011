import { notFound, paged } from '../http.js';
import type { Route } from '../rest.js';
import { FORK, REPOSITORY, type Pull, type State } from '../state.js';

export function pullView(state: State, pull: Pull) {
  const repo = pull.fromFork ? FORK : REPOSITORY;
  const label = `${repo.full_name.split('/')[0]}:${pull.branch}`;
  return {
    number: pull.number,
    state: pull.mergeCommit ? 'closed' : 'open',
    merged_at: pull.mergeCommit ? '2026-01-01T00:00:00Z' : null,
    merge_commit_sha: pull.mergeCommit ?? state.branches.get(`pull/${pull.number}/merge`),
    labels: pull.labels.map((name) => ({ name })),
    head: { ref: pull.branch, sha: state.branches.get(pull.ref)!, repo, label },
    base: { ref: pull.base, sha: state.branches.get(pull.base)!, repo: REPOSITORY },
  };
}

export const pullRoutes: Route[] = [
  {
    route: 'GET /{repo}/pulls',
    needs: ['pull-requests', 'read'],
    handle({ state, request }) {
      const query = Object.fromEntries(request.url.searchParams);
      const found = [...state.pulls.values()]
        .map((pull) => pullView(state, pull))
        .filter((pull) => pull.state === (query.state ?? 'open'))
        .filter(({ head }) => !query.head || head.label === query.head);
      return paged(request, found.reverse());
    },
  },
  {
    route: 'GET /{repo}/pulls/{number}',
    needs: ['pull-requests', 'read'],
    handle({ state, params }) {
      const pull = state.pulls.get(Number(params.number));
      return pull ? { status: 200, body: pullView(state, pull) } : notFound();
    },
  },
  {
    // A fork's commits are associated with nothing.
    route: 'GET /{repo}/commits/{sha}/pulls',
    needs: ['pull-requests', 'read'],
    handle({ state, request, params: { sha } }) {
      const hasLanded = state.lineage(REPOSITORY.default_branch).includes(sha);
      const found = [...state.pulls.values()].filter((pull) =>
        hasLanded
          ? pull.mergeCommit === sha
          : !pull.fromFork && state.lineage(pull.ref).includes(sha),
      );
      return paged(
        request,
        found.map((pull) => pullView(state, pull)),
      );
    },
  },
];
