import type { Suggestion } from '../fix/locate/locate.js';
import { runAudit } from '../pipeline/audit.js';
import type { Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import { findSavedBaseline } from './baseline/auto.js';
import type { BaselineSearch } from './baseline/find.js';
import { crawlProduction } from './baseline/production.js';
import type { Inputs } from './inputs.js';
import { findIssueBaseline, type Audited, type Tracking } from './issue.js';
import type { Job } from './job.js';
import { acceptReasonFromLabel } from './label.js';
import { siteNames } from './names.js';
import { openRepository } from './repository.js';

export interface Plan {
  /** The options as the user gave them. */
  userOptions: Options;
  /** The user's options, with the site to audit filled in. */
  options: Options;
  notes: string[];
  tracking?: Tracking;
  shards?: Snapshot[];
}

async function findAutoBaseline(job: Job, inputs: Inputs, plan: Plan): Promise<BaselineSearch> {
  const name = siteNames(inputs.baselineName || inputs.name).baselineArtifact;
  const saved = await findSavedBaseline(job, name, plan.userOptions);
  if (saved.baseline ?? plan.options.shard) return saved;
  const live = await crawlProduction(plan.options);
  return { ...live, notes: [...saved.notes, ...live.notes] };
}

/** Selects the baseline and runs the audit against it. */
export async function auditAndCompare(
  job: Job,
  inputs: Inputs,
  plan: Plan,
): Promise<Audited & { suggestions: Suggestion[] }> {
  const { options, tracking } = plan;
  const { baseline: given = 'auto', confirmOnProduction = Boolean(options.siteUrl) } = options;
  const isAuto = given === 'auto';
  const issueBaseline = isAuto && tracking ? await findIssueBaseline(job, tracking) : undefined;
  const { baseline, notes }: BaselineSearch =
    isAuto && !issueBaseline
      ? await findAutoBaseline(job, inputs, plan)
      : { baseline: issueBaseline, notes: [] };

  const since = baseline?.snapshot.commit ?? job.run.pushedOnto;
  // A label on one pull request must not accept the older regressions in the tracking issue.
  const acceptAll = issueBaseline
    ? undefined
    : await acceptReasonFromLabel(job, inputs.acceptLabel, since);
  const { source, repository } = openRepository(job, options);
  const audited = await runAudit(
    {
      ...options,
      source,
      confirmOnProduction,
      baseline: isAuto || given === 'none' ? undefined : given,
    },
    {
      commit: job.run.commit,
      repository,
      baseline,
      notes: [...plan.notes, ...notes],
      acceptAll,
      shards: plan.shards,
    },
  );

  // crawlgate never replaces a baseline that the user set, so the issue does not need a copy.
  if (!isAuto) return { ...audited, reference: {} };
  if (tracking?.open && !issueBaseline) return { ...audited, reference: 'lost' };
  return { ...audited, reference: { snapshot: baseline?.snapshot ?? audited.snapshot } };
}
