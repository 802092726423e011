import type { LookupFunction } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import { withLenientRetry } from './lenient.js';

/** undici's timeouts are off, because each request has its own timer for the whole response. */
export const DISPATCHER_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 256 * 1024 };

/** Opens a pool of keep-alive connections. It uses a proxy if the environment sets one. */
export async function openDispatcher(lookup?: LookupFunction): Promise<Dispatcher> {
  const options = {
    ...DISPATCHER_OPTIONS,
    ...(lookup && { connect: { lookup } }),
  };
  if (Object.entries(process.env).some(([name, url]) => /^https?_proxy$/i.test(name) && url)) {
    const { EnvHttpProxyAgent } = await import('undici');
    return new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
  }
  // Loading all of undici takes about 100 ms. Loading only its agent takes about 20 ms.
  const { default: Agent } = await import('undici/lib/dispatcher/agent.js');
  const getConnector = async (): Promise<buildConnector.connector> =>
    (await import('undici')).buildConnector({ lookup });
  return withLenientRetry(new Agent(options), getConnector, options.maxHeaderSize);
}
