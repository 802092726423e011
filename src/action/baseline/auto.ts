import type { Options } from '../../types/options.js';
import { supportsArtifacts } from '../artifacts/upload.js';
import { explain, orWarn } from '../client.js';
import { shortSha } from '../history.js';
import type { Job } from '../job.js';
import * as log from '../log.js';
import { findBaseCommit, type BaseCommit } from './base-commit.js';
import { listCandidates } from './candidates.js';
import { firstUsable, type Search } from './find.js';

/** Says why the baseline is not the one that a reader would expect. */
function substitution({ baseline, isOfHistory }: Search, anchor: BaseCommit | undefined): string[] {
  if (!baseline || !anchor?.role || baseline.snapshot.commit === anchor.commit) return [];
  const lack = `There is no baseline of ${anchor.role}, \`${shortSha(anchor.commit)}\``;
  return isOfHistory
    ? [`${lack}, so that of its nearest ancestor was used.`]
    : [`${lack}, so the newest was used. If a finding is not this change’s, update the branch.`];
}

/** The saved baseline that suits this run. Never throws: without one, the notes say why. */
export async function findSavedBaseline(job: Job, name: string, named: Options): Promise<Search> {
  if (!supportsArtifacts(job.run)) {
    const advice = 'Set `baseline` to a snapshot file or to the production URL.';
    return { notes: [log.warned(`GitHub Enterprise Server cannot keep a baseline. ${advice}`)] };
  }
  const anchor = await orWarn('The merge base is not known', 'contents: read', () =>
    findBaseCommit(job, named),
  );
  try {
    const found = await firstUsable(job, listCandidates(job, name, anchor));
    const none = `No saved baseline was found. An audit of ${job.run.defaultBranch} saves one.`;
    const more = found.baseline ? substitution(found, anchor) : [none];
    return { ...found, notes: [...found.notes, ...more] };
  } catch (error) {
    const why = explain(error, 'actions: read');
    return { notes: [log.warned(`The baseline could not be looked up: ${why}`)] };
  }
}
