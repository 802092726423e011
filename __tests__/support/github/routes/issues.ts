import { json, notFound, paged } from '../http.js';
import type { Route } from '../rest.js';
import type { Issue } from '../state.js';
import { invalid } from './comments.js';

const view = ({ author, createdAt, ...issue }: Issue) => ({
  ...issue,
  created_at: createdAt,
  user: { login: author },
});

export const issueRoutes: Route[] = [
  {
    route: 'GET /{repo}/issues',
    needs: ['issues', 'read'],
    handle({ state, request }) {
      const wanted = request.url.searchParams.get('state') ?? 'open';
      const issues = state.issues.filter((issue) => issue.state === wanted).map(view);
      const pulls = [...state.pulls.keys()].map((number) => ({ number, pull_request: {} }));
      return paged<object>(request, [...pulls, ...issues.reverse()]);
    },
  },
  {
    route: 'POST /{repo}/issues',
    needs: ['issues', 'write'],
    handle({ state, request, token }) {
      const { title, body } = json(request);
      return invalid(body) ?? { status: 201, body: view(state.addIssue(token.login, title, body)) };
    },
  },
  {
    route: 'PATCH /{repo}/issues/{number}',
    needs: ['issues', 'write'],
    handle({ state, request, params }) {
      const issue = state.issues.find(({ number }) => number === Number(params.number));
      if (!issue) return notFound();
      const edit = json(request);
      return (
        invalid(edit.body ?? issue.body) ?? { status: 200, body: view(Object.assign(issue, edit)) }
      );
    },
  },
];
