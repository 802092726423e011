import type { ServerResponse } from 'node:http';
import { MAX_PAGE_BYTES } from '../../crawl/fetch/fetcher.js';
import type { Headers } from '../../page/headers.js';

/**
 * How long a response is held back. This is enough for a static file or for compression to finish.
 * A page that streams for longer is sent without the score headers.
 */
const HOLD_MS = 100;
const METHODS = ['writeHead', 'write', 'end', 'flushHeaders'] as const;

type Method = (typeof METHODS)[number];
type Patchable = Record<Method, (...args: unknown[]) => unknown>;

/** Converts headers in any form that `writeHead` accepts to one list of values per header name. */
function givenHeaders(given: object): Record<string, string[]> {
  const list: unknown[] = Array.isArray(given) ? given : Object.entries(given);
  const flat = Array.isArray(list[0]) ? list.flat() : list;
  const headers: Record<string, string[]> = {};
  for (let at = 0; at + 1 < flat.length; at += 2)
    (headers[String(flat[at]).toLowerCase()] ??= []).push(...[flat[at + 1]].flat().map(String));
  return headers;
}

/**
 * Passes the body of an HTML response to `onPage`, without changing it. The response is held back
 * for `HOLD_MS`. If it ends within that time, `onPage` can still set headers.
 */
export function watchResponse(
  response: ServerResponse,
  onPage: (body: Buffer, headers: Headers) => void,
): void {
  const target = response as unknown as Patchable;
  let headers: Headers | undefined;
  let chunks: Buffer[] | undefined;
  let bytes = 0;
  let held: (() => unknown)[] | undefined;
  let timer: NodeJS.Timeout | undefined;

  const begin = (method: Method, args: unknown[]): void => {
    const at =
      method === 'writeHead'
        ? args.findIndex((each) => typeof each === 'object' && each !== null)
        : -1;
    const given = at < 0 ? {} : givenHeaders(args[at] as object);
    headers = { ...givenHeaders(response.getHeaders()), ...given };
    const status = method === 'writeHead' ? args[0] : response.statusCode;
    if (status !== 200 || !/^\s*text\/html/i.test(String(headers['content-type']))) return;
    // If any header is already set, Node 20 keeps only the last value of a name that repeats in a
    // list. Passing an object keeps all the values.
    if (Array.isArray(args[at])) args[at] = given;
    [chunks, held] = [[], []];
    timer = setTimeout(release, HOLD_MS);
    // Error handlers and compression middleware must see the response as already started.
    Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
  };
  const release = (): void => {
    const calls = held ?? [];
    held = undefined;
    clearTimeout(timer);
    Reflect.deleteProperty(response, 'headersSent');
    try {
      for (const call of calls) call();
    } catch (error) {
      // The original caller has already returned, so it cannot catch this error.
      response.destroy(error as Error);
    }
  };
  const gather = ([chunk, encoding]: unknown[]): void => {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return;
    const copy =
      typeof chunk === 'string'
        ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
        : Buffer.from(chunk);
    if ((bytes += copy.length) > MAX_PAGE_BYTES) chunks = undefined;
    chunks?.push(copy);
  };

  for (const method of METHODS) {
    const original = target[method].bind(response);
    target[method] = (...args) => {
      if (!headers) begin(method, args);
      if (chunks && (method === 'write' || method === 'end')) gather(args);
      if (chunks && headers && method === 'end') {
        const body = Buffer.concat(chunks);
        chunks = undefined;
        onPage(body, headers);
      }
      if (held && chunks && method !== 'flushHeaders') {
        held.push(() => original(...args));
        return method === 'write' ? true : response;
      }
      if (held) release();
      return original(...args);
    };
  }
}
