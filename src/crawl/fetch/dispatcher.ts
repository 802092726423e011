import type { LookupFunction } from 'node:net';
import type { Dispatcher } from 'undici';
import { withLenientRetry } from './lenient.js';

/** undici's timeouts are off, because each request has its own timer for the whole response. */
export const DISPATCHER_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 256 * 1024 };

/** Opens a pool of keep-alive connections. It uses a proxy if the environment sets one. */
export async function openDispatcher(lookup?: LookupFunction): Promise<Dispatcher> {
  // undici is loaded here because an audit of a directory does not need it.
  const { Agent, buildConnector, EnvHttpProxyAgent } = await import('undici');
  const options = { ...DISPATCHER_OPTIONS, ...(lookup && { connect: { lookup } }) };
  if (Object.entries(process.env).some(([name, url]) => /^https?_proxy$/i.test(name) && url)) {
    return new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
  }
  return withLenientRetry(new Agent(options), buildConnector({ lookup }), options.maxHeaderSize);
}
