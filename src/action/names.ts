import { createHash } from 'node:crypto';

/** Everything that must differ between two sites audited in one repository. */
export interface SiteNames {
  /** The `name` input as typed, or empty. */
  label: string;
  baselineArtifact: string;
  reportArtifact: string;
  /** The snapshot from before the regressions that the tracking issue lists. */
  issueArtifact: string;
  /** A prefix. The full name adds a period and the shard number, such as `.1-of-4`. */
  shardArtifact: string;
  /** The hidden marker at the start of the comment and of the tracking issue. */
  marker: string;
  statusContext: string;
}

/**
 * Returns a key that is safe in an artifact name, a path and an HTML comment. Different names never
 * get the same key.
 */
function keyOf(name: string): string {
  const slug = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  if (slug === name) return slug;
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 8);
  return slug ? `${slug}-${hash}` : hash;
}

export function siteNames(name: string): SiteNames {
  const suffix = name ? `-${keyOf(name)}` : '';
  return {
    label: name,
    baselineArtifact: `crawlgate-baseline${suffix}`,
    reportArtifact: `crawlgate-report${suffix}`,
    issueArtifact: `crawlgate-issue${suffix}`,
    shardArtifact: `crawlgate-shard${suffix}`,
    marker: `<!-- crawlgate${suffix} -->`,
    statusContext: `crawlgate${suffix.replace('-', '/')}`,
  };
}
