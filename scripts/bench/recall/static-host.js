// Serves a built site on a loopback address, and imitates the behaviour of a real host.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.xml': 'application/xml',
  '.txt': 'text/plain',
};

/** How each kind of host responds to a path that has no file. */
export const HOSTS = {
  'GitHub Pages': (files) => ({ status: 404, body: files.get('/404.html')?.() }),
  'catch-all 200': (files) => ({ status: 200, body: files.get('/index.html')() }),
  '403 for missing files': () => ({ status: 403, type: 'application/xml', body: '<Error/>' }),
};

/** Returns the file that is served for a path below the site's root. */
export function fileFor(path, files) {
  const name = decodeURIComponent(path.replace(/\?.*/, ''));
  const names = name.endsWith('/') ? [`${name}index.html`] : [name, `${name}.html`];
  return names.find((each) => files.has(each));
}

/**
 * `files` maps a path such as `/docs/index.html` to a function that returns the file's bytes. In
 * the result, `edits` maps a file to a function that changes its response, or returns null to
 * remove the file.
 */
export async function serveStatic(files, host, base = '/') {
  const edits = new Map();
  const missing = () => ({ type: 'text/html', ...HOSTS[host](files) });
  const respond = (url) => {
    // robots.txt belongs to the host's root, whatever the site's base path is.
    const isRobots = url === '/robots.txt';
    if (!isRobots && !`${url}/`.startsWith(base)) return { status: 404 };
    const path = isRobots ? url : url.slice(base.length - 1);
    const name = fileFor(path, files) ?? path.replace(/\?.*/, '');
    const found = files.has(name)
      ? { status: 200, type: TYPES[extname(name)], body: files.get(name)() }
      : undefined;
    if (edits.has(name)) return edits.get(name)(found) ?? missing();
    if (found) return found;
    const folder = fileFor(`${name}/`, files);
    const hasFolder = folder && (!edits.has(folder) || edits.get(folder)({ body: '' }));
    return hasFolder
      ? { status: 301, headers: { location: `${base}${name.slice(1)}/`.replace('//', '/') } }
      : missing();
  };
  const server = createServer(({ url }, response) => {
    const { status, type = 'application/octet-stream', headers, body } = respond(url);
    response.writeHead(status, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${base}`, edits, close };
}
