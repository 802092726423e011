import { isIP } from 'node:net';
import { Agent, buildConnector, type Dispatcher } from 'undici';
import { guardedLookup, mayContact, RefusedAddress } from '../crawl/sources/addresses.js';
import { DISPATCHER_OPTIONS, openDispatcher } from '../crawl/sources/dispatcher.js';

/**
 * The connections of every audit and webhook. The guard sits where a connection is made, so it
 * holds for each redirect and for whatever a name resolves to just then. It uses no proxy, which
 * would resolve names out of its sight.
 */
export async function openNetwork(allowPrivate: boolean): Promise<Dispatcher> {
  if (allowPrivate) return openDispatcher();
  const connect = buildConnector({ lookup: guardedLookup(false) });
  return new Agent({
    ...DISPATCHER_OPTIONS,
    connect(options, done) {
      // No lookup is made for an address.
      const address = options.hostname.replace(/^\[|\]$/g, '');
      if (isIP(address) && !mayContact(address, false)) done(new RefusedAddress(), null);
      else connect(options, done);
    },
  });
}
