import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import type { ExampleSite } from '../../src/rules/example.js';
import { buildSite, EXAMPLE_URL } from '../../src/testing/example-site.js';

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** A server on loopback until the test ends. `requests` holds all that it was asked. */
export async function serve(handler: Handler) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handler(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const paths = () => requests.map(({ url }) => url ?? '');
  return { origin, url: `${origin}/`, requests, paths, close, server };
}

export interface Hosting {
  /** The production URL that the pages name. `self` is the server's own. */
  published?: string;
  /** The base path that it is served under. */
  base?: string;
  /** Added to every response. */
  headers?: Record<string, string>;
  /** Sees each request first, and returns something truthy if it has answered. */
  intercept?: Handler;
}

/** Serves a site that is sound but for what `site` says. */
export async function serveSite(site: ExampleSite, hosting: Hosting = {}) {
  const { published = EXAMPLE_URL, base = '/', intercept } = hosting;
  const host = await serve((request, response) => {
    if (intercept?.(request, response)) return;
    const path = request.url?.startsWith(base) ? request.url.slice(base.length - 1) : '';
    const { status = 404, headers = {}, body = 'Not found', silent } = replies.get(path) ?? {};
    for (const [name, value] of [
      ...Object.entries(hosting.headers ?? {}),
      ...Object.entries(headers),
    ]) {
      response.appendHeader(name, value as string);
    }
    if (!silent) response.writeHead(status).end(body);
  });
  const url = host.origin + base;
  const replies = buildSite(site, published === 'self' ? url : published);
  return { ...host, url };
}

/** The same site as the files of a build. Paths that end in a slash become index files. */
export function siteFiles(site: ExampleSite, published = EXAMPLE_URL) {
  const files = [...buildSite(site, published)].filter(([, { status }]) => status === 200);
  const nameOf = (path: string) =>
    path.endsWith('/') ? `${path}index.html` : /\.\w+$|^\/_/.test(path) ? path : `${path}.html`;
  return Object.fromEntries(
    files.map(([path, { body }]) => [decodeURI(nameOf(path)).slice(1), body]),
  );
}

/** So many sound pages under a folder. */
export function manyPages(count: number, page = {}, folder = '/blog/'): ExampleSite {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}post-${index}`, page]),
  );
}

export const NOINDEX = { head: '<meta name="robots" content="noindex">' };
export const HOST_NOINDEX = { 'x-robots-tag': 'noindex' };
