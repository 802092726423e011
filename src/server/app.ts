import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Access } from './access.js';
import { auditRoutes } from './api/audit-routes.js';
import { monitorRoutes } from './api/monitor-routes.js';
import { openApiDocument } from './api/openapi.js';
import { respond } from './api/route.js';
import { addDashboard } from './dashboard/routes.js';
import { HttpError, logInternalError } from './errors.js';
import type { Services } from './services.js';
import type { ServerSettings } from './settings.js';

const MAX_BODY_MB = 4;

export function createApp(services: Services, settings: ServerSettings): Hono {
  const app = new Hono();
  const access = new Access(settings);
  const routes = [...auditRoutes(services), ...monitorRoutes(services)];
  const open = new Set([
    '/login',
    '/openapi.json',
    ...routes.filter((route) => route.open).map(({ path }) => path),
  ]);

  app.use(async (context, next) => {
    const { path } = context.req;
    context.header('x-content-type-options', 'nosniff');
    context.header('x-frame-options', 'DENY');
    context.header('cache-control', 'no-store');
    access.assertOwnSite(context);
    if (open.has(path)) return next();
    const isApi = path.startsWith('/api/');
    if (isApi) access.assertWithinRate(context);
    if (await access.isAllowed(context)) return next();
    if (!isApi) return context.redirect('/login');
    throw new HttpError(
      401,
      'The API key is missing or wrong; send it as X-Api-Key or as a bearer token.',
    );
  });
  const tooLarge = (): never => {
    throw new HttpError(413, `The body is over the limit of ${MAX_BODY_MB} MB.`);
  };
  app.on(
    ['POST', 'PUT', 'PATCH'],
    '*',
    bodyLimit({ maxSize: MAX_BODY_MB * 1024 * 1024, onError: tooLarge }),
  );

  for (const route of routes)
    app[route.method](route.path.replace(/\{(\w+)\}/g, ':$1'), (context) =>
      respond(route, context),
    );
  app.get('/openapi.json', (context) => context.json(openApiDocument(routes)));
  addDashboard(app, services, access);

  app.notFound((context) =>
    context.json({ error: 'There is no such route; /openapi.json lists them.' }, 404),
  );
  app.onError((error, context) => {
    if (!(error instanceof HttpError)) {
      logInternalError(error);
      return context.json({ error: 'An internal error occurred.' }, 500);
    }
    if (error.status === 429) context.header('retry-after', '60');
    return context.json({ error: error.message, field: error.field }, error.status);
  });
  return app;
}
