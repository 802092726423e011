import type { IncomingMessage, ServerResponse } from 'node:http';
export interface MiddlewareOptions {
    /** Gets each page's errors and warnings, when they change. By default, `console.warn`. */
    log?: (message: string) => void;
}
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;
/**
 * For Express, Connect and Vite: audits each HTML response, logs what fails, and sets `X-SEO-Score`
 * and `X-SEO-Grade`. With `NODE_ENV=production` it does nothing.
 */
export declare function seoMiddleware({ log }?: MiddlewareOptions): Middleware;
export default seoMiddleware;
