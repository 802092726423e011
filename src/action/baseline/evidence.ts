import type { Snapshot } from '../../snapshot/types.js';
import { shortSha } from '../history.js';
import type { Run } from '../event.js';
import type { Target } from '../target.js';
import type { BaselineSearch } from './find.js';

// A baseline is labelled with a commit only if something showed that the commit was live. A
// baseline with no label may be from before a slow build, so it may lack changes that were merged.

/** The commit to label this run's snapshot with. */
export function liveCommit(
  run: Run,
  serves: Target['serves'],
  baseline: Snapshot | undefined,
): string | null {
  const earlier = baseline?.commit ?? null;
  if (serves === 'commit') return run.commit ?? null;
  if (serves === 'earlier') return run.stage === 'landed' ? earlier : null;
  // An earlier run may have seen this same commit go live.
  return earlier === run.commit ? earlier : null;
}

/** If the saved baseline has no label, explains why a regression may be older than this change. */
export function doubtAbout({ baseline, savedAt }: BaselineSearch): string | undefined {
  return savedAt && baseline?.snapshot.commit === null
    ? `nothing showed that ${shortSha(savedAt)} was live when the baseline was saved`
    : undefined;
}
