import { isTemporary } from '../../crawl/site/hosts.js';
import { isOnSite, type Ref } from '../../page/facts.js';

/** The host, if it is one that only a developer or a preview has. */
export function leakedHost(target: Ref | null | undefined): string | undefined {
  const url = target && !isOnSite(target) ? URL.parse(target) : null;
  return url && isTemporary(url) ? url.host : undefined;
}
