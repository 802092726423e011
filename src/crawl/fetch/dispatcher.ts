import type { LookupFunction } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import { withLenientRetry } from './lenient.js';

/** Each request has a timer of its own, for the whole response. */
export const DISPATCHER_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 256 * 1024 };

/** Connections that are kept alive, through the environment's proxy if it names one. */
export async function openDispatcher(lookup?: LookupFunction): Promise<Dispatcher> {
  const options = {
    ...DISPATCHER_OPTIONS,
    ...(lookup && { connect: { lookup } }),
  };
  if (Object.entries(process.env).some(([name, url]) => /^https?_proxy$/i.test(name) && url)) {
    const { EnvHttpProxyAgent } = await import('undici');
    return new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
  }
  // The whole package takes a tenth of a second to load, and its agent a fifth of that.
  const { default: Agent } = await import('undici/lib/dispatcher/agent.js');
  const getConnector = async (): Promise<buildConnector.connector> =>
    (await import('undici')).buildConnector({ lookup });
  return withLenientRetry(new Agent(options), getConnector, options.maxHeaderSize);
}
