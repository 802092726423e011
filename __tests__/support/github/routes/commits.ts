import { notFound, paged, refusal } from '../http.js';
import type { Route } from '../rest.js';
import { REPOSITORY, type State } from '../state.js';

const branchesOf = (state: State) =>
  [...state.branches].filter(([name]) => !name.startsWith('pull/'));

export const commitRoutes: Route[] = [
  {
    route: 'GET /{repo}/compare/{range+}',
    needs: ['contents', 'read'],
    handle({ state, params }) {
      const [base, head] = params.range.split('...').map((ref) => state.lineage(ref));
      const sha = head.find((commit) => base.includes(commit));
      if (!sha) return notFound();
      const ahead = head.filter((commit) => !base.includes(commit));
      const commits = ahead
        .slice(0, 250)
        .reverse()
        .map((each) => ({ sha: each }));
      return { status: 200, body: { merge_base_commit: { sha }, commits } };
    },
  },
  {
    route: 'GET /{repo}/commits',
    needs: ['contents', 'read'],
    handle({ state, request }) {
      const commits = state.lineage(
        request.url.searchParams.get('sha') ?? REPOSITORY.default_branch,
      );
      return commits.length === 0
        ? notFound()
        : paged(
            request,
            commits.map((sha) => ({ sha })),
          );
    },
  },
  {
    route: 'GET /{repo}/commits/{sha}/branches-where-head',
    needs: ['contents', 'read'],
    handle({ state, params }) {
      if (!state.parents.has(params.sha)) return refusal(422, 'No commit found for SHA');
      const found = branchesOf(state).filter(([, sha]) => sha === params.sha);
      return { status: 200, body: found.map(([name, sha]) => ({ name, commit: { sha } })) };
    },
  },
  {
    route: 'GET /{repo}/git/matching-refs/{prefix+}',
    needs: ['contents', 'read'],
    handle({ state, params }) {
      const found = branchesOf(state).filter(([name]) => `heads/${name}`.startsWith(params.prefix));
      const body = found.map(([name, sha]) => ({ ref: `refs/heads/${name}`, object: { sha } }));
      return { status: 200, body };
    },
  },
  {
    route: 'GET /{repo}/contents/{path+}',
    needs: ['contents', 'read'],
    handle({ state, request, params }) {
      const content = state
        .lineage(request.url.searchParams.get('ref') ?? REPOSITORY.default_branch)
        .map((sha) => state.files.get(sha)?.[params.path])
        .find((written) => written !== undefined);
      if (content === undefined) return notFound();
      const wrapped = Buffer.from(content).toString('base64').replace(/.{60}/g, '$&\n');
      return { status: 200, body: { type: 'file', encoding: 'base64', content: wrapped } };
    },
  },
];
