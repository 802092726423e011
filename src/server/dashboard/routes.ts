import type { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { renderHtml } from '../../report/html/document.js';
import type { Access } from '../access.js';
import { parsed } from '../api/route.js';
import { historyQuery } from '../api/schemas.js';
import { found } from '../errors.js';
import type { Services } from '../services.js';
import { historyPage, homePage, loginPage, monitorPage } from './pages.js';

/** Changes within this time are sent as one event. */
const BATCH_MS = 150;
/** A heartbeat stops proxies from closing an idle stream. */
const HEARTBEAT_MS = 25_000;

export function addDashboard(app: Hono, { monitors, history }: Services, access: Access): void {
  app.get('/', (context) => context.html(homePage(monitors, context.req.query('tag'))));
  app.get('/monitors/:id', (context) =>
    context.html(monitorPage(monitors, context.req.param('id'))),
  );
  app.get('/runs/:id', (context) =>
    context.html(renderHtml(found(monitors.store.report(context.req.param('id')), 'report'))),
  );
  app.get('/history', (context) => {
    const { url, limit } = parsed(historyQuery, context.req.query());
    return context.html(historyPage(url, history.series(url, limit)));
  });

  app.get('/login', (context) => context.html(loginPage()));
  app.post('/login', async (context) => {
    const key = new URLSearchParams(await context.req.text()).get('key') ?? '';
    return (await access.logIn(key.trim(), context))
      ? context.redirect('/', 303)
      : context.html(loginPage('The API key is wrong.'), 401);
  });

  app.get('/events', (context) =>
    streamSSE(context, async (stream) => {
      let batchTimer: NodeJS.Timeout | undefined;
      const sendChange = (): void => {
        batchTimer ??= setTimeout(() => {
          batchTimer = undefined;
          void stream.writeSSE({ data: 'change' });
        }, BATCH_MS);
      };
      const heartbeat = setInterval(() => void stream.write(':\n\n'), HEARTBEAT_MS).unref();
      monitors.on('change', sendChange);
      // Send one event now. Something may have changed since the page was rendered, or while it was
      // disconnected.
      sendChange();
      await new Promise<void>((resolve) => stream.onAbort(resolve));
      monitors.off('change', sendChange);
      clearInterval(heartbeat);
    }),
  );
}
