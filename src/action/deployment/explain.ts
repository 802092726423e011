import { HOSTS } from '../../hosts/index.js';
import type { Sighting } from './parse.js';

// Explains why no preview was found, and what to do next.

/** What a search for a deployment found on the commit. */
export interface Search {
  seen: Sighting[];
  missingPermissions: string[];
}

const MAX_LISTED = 10;
const STATE_WORDS = {
  pending: 'pending',
  ready: 'succeeded',
  failed: 'failed',
  skipped: 'skipped',
};

export function describeSeen(seen: Sighting[]): string {
  if (seen.length === 0)
    return 'The commit has no deployment, commit status or check run from a host.';
  const rank = ({ host, kind }: Sighting): number => (host ? 0 : kind === 'deployment' ? 1 : 2);
  const listed = seen
    .toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name))
    .slice(0, MAX_LISTED)
    .map(({ kind, name, state, url, production }) => {
      const details = [
        STATE_WORDS[state],
        production && 'production',
        state === 'ready' && !url && 'no address',
      ].filter(Boolean);
      return `${kind} "${name}" (${details.join(', ')})`;
    });
  if (seen.length > MAX_LISTED) listed.push(`${seen.length - MAX_LISTED} more`);
  return `Seen on the commit: ${listed.join('; ')}.`;
}

/** The next step for each of these hosts. */
export function hostAdvice(names: (string | undefined)[]): string[] {
  return HOSTS.flatMap(({ name, announces }) => (names.includes(name) && announces?.advice) || []);
}

export function permissionAdvice({ missingPermissions }: Search): string | undefined {
  if (missingPermissions.length === 0) return undefined;
  const list = missingPermissions.map((permission) => `\`${permission}\``).join(', ');
  return `The token lacks a permission that is needed to find deployments. Add ${list} to the job's \`permissions\`.`;
}
