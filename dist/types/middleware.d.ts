import type { IncomingMessage, ServerResponse } from 'node:http';
export interface MiddlewareOptions {
    /** Receives a page's errors and warnings whenever they change. The default is `console.warn`. */
    log?: (message: string) => void;
}
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;
/**
 * Middleware for Express, Connect and Vite. It audits each HTML response, logs errors and warnings,
 * and sets the `X-SEO-Score` and `X-SEO-Grade` headers. With `NODE_ENV=production` it does nothing.
 */
export declare function seoMiddleware({ log }?: MiddlewareOptions): Middleware;
export default seoMiddleware;
