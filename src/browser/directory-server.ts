import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { DirectorySettings } from '../crawl/fetch/directory-rules.js';
import { DirectoryFetcher } from '../crawl/fetch/directory.js';
import type { SiteMapping } from '../crawl/site-mapping.js';
import { header, mediaType } from '../page/headers.js';

const COMPRESSIBLE = /^text\/|json|xml|wasm/;

/**
 * Serves a built directory on localhost as a host would: under the site's base path, with
 * compression.
 */
export async function serveDirectory(
  settings: DirectorySettings,
  mapping: SiteMapping,
): Promise<{ root: URL; server: Server }> {
  const fetcher = await DirectoryFetcher.open(settings);
  fetcher.setSite(mapping.site);
  const base = mapping.site.pathname;
  const responseFor = async (path: string): Promise<[number, Record<string, string>, Buffer?]> => {
    if (!path.startsWith(base)) return [404, {}];
    const { status, headers, body } = await fetcher.fetch(
      mapping.urlOf(path.slice(base.length - 1)),
      'whole',
    );
    const location = header(headers, 'location');
    if (location) {
      const needsBase = location.startsWith('/') && !location.startsWith(base);
      return [status, { location: needsBase ? base + location.slice(1) : location }];
    }
    const type = mediaType(headers);
    // Allow CORS, because a page may load its own files by their production URL, which is a
    // different origin here.
    const responseHeaders = {
      'content-type': type,
      'cache-control': 'max-age=600',
      'access-control-allow-origin': '*',
    };
    return COMPRESSIBLE.test(type)
      ? [status, { ...responseHeaders, 'content-encoding': 'gzip' }, await promisify(gzip)(body)]
      : [status || 404, responseHeaders, body];
  };
  const server = createServer((request, response) => {
    responseFor(request.url ?? '/')
      .then(([status, headers, body]) => response.writeHead(status, headers).end(body))
      .catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    root: new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`),
    server,
  };
}
