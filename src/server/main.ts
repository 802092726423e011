import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { AuditError, messageOf } from '../util/errors.js';
import { createApp } from './app.js';
import { openServices } from './services.js';
import { assertSafe, hostInUrl, type ServerSettings } from './settings.js';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  assertSafe(settings);
  const { host, port } = settings;
  const services = await openServices(settings);
  const listener = getRequestListener(createApp(services, settings).fetch);
  const server = createServer((request, response) => void listener(request, response));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await services.close();
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new AuditError(
      `Cannot listen on ${hostInUrl(host)}:${port}: ${isTaken ? 'the port is in use; name another with --port' : messageOf(error)}.`,
    );
  }
  services.start();
  return {
    url: `http://${hostInUrl(host)}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await services.close();
    },
  };
}
