import { createHash } from 'node:crypto';

/** Everything that must differ between two sites audited in one repository. */
export interface SiteNames {
  /** The `name` input as typed, or empty. */
  label: string;
  baselineArtifact: string;
  reportArtifact: string;
  /** The snapshot from before the regressions that the tracking issue lists. */
  issueArtifact: string;
  /** Followed by a period and the share. */
  shardArtifact: string;
  /** Starts the comment and the tracking issue. */
  marker: string;
  statusContext: string;
}

/** Safe in an artifact name, a path and an HTML comment. Different names never share a key. */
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
