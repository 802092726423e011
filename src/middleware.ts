import type { IncomingMessage, ServerResponse } from 'node:http';

export interface MiddlewareOptions {
  /** Receives a page's errors and warnings whenever they change. The default is `console.warn`. */
  log?: (message: string) => void;
}

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/**
 * Middleware for Express, Connect and Vite. It audits each HTML response, logs errors and warnings,
 * and sets the `X-SEO-Score` and `X-SEO-Grade` headers. With `NODE_ENV=production` it does nothing.
 */
export function seoMiddleware({ log = console.warn }: MiddlewareOptions = {}): Middleware {
  if (process.env.NODE_ENV === 'production') return (_request, _response, next) => next();
  const loaded = import('./server/middleware/audit-response.js').then(({ responseAuditor }) =>
    responseAuditor(log),
  );
  return (request, response, next) =>
    void loaded.then((watch) => watch(request, response)).then(() => next(), next);
}

export default seoMiddleware;
