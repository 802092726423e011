import { json, notFound, paged, refusal } from '../http.js';
import type { Route } from '../rest.js';
import type { Posted } from '../state.js';

/** Newest first, as GitHub lists them. With no commit named, those of every commit. */
const postedOn = (all: Posted[], sha: string | null) =>
  all.filter((each) => !sha || each.sha === sha).reverse();

export const deploymentRoutes: Route[] = [
  {
    route: 'GET /{repo}/deployments',
    needs: ['deployments', 'read'],
    handle({ state, request }) {
      const found = postedOn(state.deployments, request.url.searchParams.get('sha'));
      return paged(
        request,
        found.map((each) => ({ ...each, statuses: undefined })),
      );
    },
  },
  {
    route: 'GET /{repo}/deployments/{id}/statuses',
    needs: ['deployments', 'read'],
    handle({ state, request, params }) {
      const deployment = state.deployments.find(({ id }) => id === Number(params.id));
      if (!deployment) return notFound();
      return paged(request, deployment.statuses.map((each, id) => ({ id, ...each })).reverse());
    },
  },
  {
    route: 'GET /{repo}/commits/{sha}/statuses',
    needs: ['statuses', 'read'],
    handle: ({ state, request, params }) => paged(request, postedOn(state.statuses, params.sha)),
  },
  {
    route: 'POST /{repo}/statuses/{sha}',
    needs: ['statuses', 'write'],
    handle({ state, request, params: { sha } }) {
      const status = json(request);
      const isValid =
        state.parents.has(sha) &&
        ['error', 'failure', 'pending', 'success'].includes(status.state) &&
        /^[^\u{10000}-\u{10FFFF}]{0,140}$/u.test(status.description ?? '');
      if (!isValid) return refusal(422, 'Validation Failed');
      state.addStatus(sha, status.context, status.state, status);
      return { status: 201, body: state.statuses.at(-1) };
    },
  },
  {
    route: 'GET /{repo}/commits/{sha}/check-runs',
    needs: ['checks', 'read'],
    handle({ state, request, params }) {
      const all = postedOn(state.checkRuns, params.sha);
      return paged(request, all, (check_runs) => ({ total_count: all.length, check_runs }));
    },
  },
];
