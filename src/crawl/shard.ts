import { crc32 } from 'node:zlib';
import type { Resource, Shard, SiteFacts, Snapshot } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
import { AuditError } from '../util/errors.js';

export type Read = (path: Ref) => Promise<Resource>;

/** A path's share depends on nothing but the path, so it is the same in every job and every run. */
export function isInShard(path: Ref, { index, count }: Shard): boolean {
  return crc32(path) % count === index - 1;
}

/** Takes what the shards read, and reads the rest: what only links revealed, and what failed there. */
export function readFromShards(
  shards: Snapshot[],
  site: SiteFacts,
  read: Read,
  onKnown: (path: Ref) => void,
): Read {
  const known = new Map<Ref, Resource>();
  for (const shard of shards) {
    const [here, there] = [site, shard.site].map((each) =>
      each.siteUrlFrom === 'assumed' ? null : each.siteUrl,
    );
    if (here !== there) {
      throw new AuditError(
        `The shards took the site for ${shard.site.siteUrl}, and the merge for ${site.siteUrl}; give both the same site-url.`,
      );
    }
    for (const { audited, named, ...resource } of shard.resources) {
      if (!resource.failure) known.set(resource.path, resource);
    }
  }
  return (path) => {
    const resource = known.get(path);
    if (!resource) return read(path);
    if (resource.html) onKnown(path);
    return Promise.resolve(resource);
  };
}
