import { isIP } from 'node:net';
import { Agent, buildConnector, type Dispatcher } from 'undici';
import { publicOnlyLookup, mayContact, RefusedAddress } from '../crawl/fetch/addresses.js';
import { DISPATCHER_OPTIONS, openDispatcher } from '../crawl/fetch/dispatcher.js';
import { withLenientRetry } from '../crawl/fetch/lenient.js';

/**
 * Opens the connection pool for all audits and webhooks. Private addresses are checked when each
 * connection is made, so the check covers every redirect and the address that a name resolves to at
 * that moment. With this check on, no proxy is used, because a proxy would resolve names where we
 * cannot check them.
 */
export async function openNetwork(allowPrivate: boolean): Promise<Dispatcher> {
  if (allowPrivate) return openDispatcher();
  const direct = buildConnector({ lookup: publicOnlyLookup(false) });
  const connect: buildConnector.connector = (options, done) => {
    // Node does no DNS lookup for an IP address, so it must be checked here.
    const address = options.hostname.replace(/^\[|\]$/g, '');
    if (isIP(address) && !mayContact(address, false)) done(new RefusedAddress(), null);
    else direct(options, done);
  };
  const agent = new Agent({ ...DISPATCHER_OPTIONS, connect });
  return withLenientRetry(agent, connect, DISPATCHER_OPTIONS.maxHeaderSize);
}
