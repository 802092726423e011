import { lookup } from 'node:dns';
import { BlockList, isIPv6, type LookupFunction } from 'node:net';

function ranges(list: string): BlockList {
  const blocks = new BlockList();
  for (const [network = '', bits] of list.split(/\s+/).map((range) => range.split('/'))) {
    blocks.addSubnet(network, Number(bits), isIPv6(network) ? 'ipv6' : 'ipv4');
    // Also block the same addresses when they are reached through a NAT64 gateway.
    if (!isIPv6(network)) blocks.addSubnet(`64:ff9b::${network}`, 96 + Number(bits), 'ipv6');
  }
  return blocks;
}

const LOCAL = ranges(`0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 172.16.0.0/12 192.0.0.0/24
  192.168.0.0/16 198.18.0.0/15 ::/96 64:ff9b:1::/48 fc00::/7 fec0::/10`);
/**
 * Link-local addresses, where cloud providers serve a machine's credentials, and multicast and
 * reserved addresses.
 */
const NEVER = ranges('169.254.0.0/16 224.0.0.0/3 fe80::/10 ff00::/8');

/** Whether a page's link may make the crawler connect to this IP address. */
export function mayContact(address: string, allowsLocal: boolean): boolean {
  const family = isIPv6(address) ? 'ipv6' : 'ipv4';
  return !NEVER.check(address, family) && (allowsLocal || !LOCAL.check(address, family));
}

export class RefusedAddress extends Error {
  override message = 'it is a private address';
}

/** A DNS lookup that fails if any address of the host name may not be contacted. */
export function publicOnlyLookup(allowsLocal: boolean): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      if (!found.every(({ address }) => mayContact(address, allowsLocal))) {
        return done(new RefusedAddress(), []);
      }
      if (options.all) done(null, found);
      else done(null, found[0]?.address ?? '', found[0]?.family);
    });
  };
}
