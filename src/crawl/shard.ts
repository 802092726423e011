import { crc32 } from 'node:zlib';
import type { Resource, Shard, SiteFacts, Snapshot } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
import { AuditError } from '../util/errors.js';

export type Read = (path: Ref) => Promise<Resource>;

/** The shard depends only on the path, so it is the same in every job and every run. */
export function isInShard(path: Ref, { index, count }: Shard): boolean {
  return crc32(path) % count === index - 1;
}

/**
 * Reuses the resources that the shards fetched, and fetches the rest: URLs that are found only
 * through links, and URLs that failed in a shard.
 */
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
        `The shards used ${shard.site.siteUrl} as the site URL, but the merge used ${site.siteUrl}; give both the same site-url.`,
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
