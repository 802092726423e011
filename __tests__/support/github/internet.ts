// A proxy that answers for every https host itself, so that tests can use the hosts' real domains.
// No request leaves loopback.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { generate } from 'selfsigned';
import { later } from './cleanup.js';

const certificate = generate(undefined, { keyType: 'ec' });

export interface HostedSite {
  /** By their path in `dist/`. */
  files: Record<string, string>;
  headers?: Record<string, string>;
  /** Runs before each response. It can return a status to send instead of the file. */
  onRequest?: (headers: Record<string, unknown>, path: string) => number | void;
}

export async function openInternet() {
  const sites = new Map<string, HostedSite>();
  const requests: { host: string; path: string; headers: Record<string, unknown> }[] = [];
  const { private: key, cert } = await certificate;
  const web = createTlsServer({ key, cert }, ({ headers, url: path = '/' }, response) => {
    requests.push({ host: headers.host!, path, headers });
    const site = sites.get(headers.host!);
    const status = site?.onRequest?.(headers, path);
    const body = site?.files[`dist${path}index.html`] ?? site?.files[`dist${path}`];
    response.writeHead(status ?? (body ? 200 : 404), {
      'content-type': 'text/html',
      ...site?.headers,
    });
    response.end(status ? '' : body);
  });
  const tunnels = new Set<Duplex>();
  const proxy = createServer().on('connect', (_, socket) => {
    tunnels.add(socket.on('error', () => {}));
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    web.emit('connection', socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  later(() => {
    proxy.close();
    tunnels.forEach((socket) => socket.destroy());
  });
  return {
    sites,
    requests,
    /** The host names that were contacted. */
    contacted: () => [...new Set(requests.map(({ host }) => host))].sort(),
    env: {
      https_proxy: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      NODE_TLS_REJECT_UNAUTHORIZED: '0',
    },
  };
}
