import { isIP } from 'node:net';
import { Agent, buildConnector, type Dispatcher } from 'undici';
import { publicOnlyLookup, mayContact, RefusedAddress } from '../crawl/fetch/addresses.js';
import { DISPATCHER_OPTIONS, openDispatcher } from '../crawl/fetch/dispatcher.js';
import { withLenientRetry } from '../crawl/fetch/lenient.js';

/**
 * The connections of every audit and webhook. The guard sits where a connection is made, so it
 * holds for each redirect and for whatever a name resolves to just then. It uses no proxy, which
 * would resolve names out of its sight.
 */
export async function openNetwork(allowPrivate: boolean): Promise<Dispatcher> {
  if (allowPrivate) return openDispatcher();
  const direct = buildConnector({ lookup: publicOnlyLookup(false) });
  const connect: buildConnector.connector = (options, done) => {
    // No lookup is made for an address.
    const address = options.hostname.replace(/^\[|\]$/g, '');
    if (isIP(address) && !mayContact(address, false)) done(new RefusedAddress(), null);
    else direct(options, done);
  };
  const agent = new Agent({ ...DISPATCHER_OPTIONS, connect });
  return withLenientRetry(agent, () => Promise.resolve(connect), DISPATCHER_OPTIONS.maxHeaderSize);
}
