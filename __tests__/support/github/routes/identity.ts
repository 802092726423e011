import { json, refusal } from '../http.js';
import type { Route } from '../rest.js';

export const identityRoutes: Route[] = [
  {
    route: 'GET /user',
    handle: ({ token: { login } }) =>
      login.endsWith('[bot]')
        ? refusal(403, 'Resource not accessible by integration')
        : { status: 200, body: { login } },
  },
  {
    route: 'POST /graphql',
    handle: ({ request, token: { login } }) => ({
      status: 200,
      body: /viewer\s*\{\s*login\s*\}/.test(json(request).query)
        ? { data: { viewer: { login } } }
        : { errors: [{ message: 'The stand-in answers only viewer.login.' }] },
    }),
  },
];
