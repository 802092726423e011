import type { Suggestion } from '../fix/locate/locate.js';
import { runAudit } from '../pipeline/audit.js';
import type { Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import { findSavedBaseline } from './baseline/auto.js';
import type { Search } from './baseline/find.js';
import { crawlProduction } from './baseline/production.js';
import type { Inputs } from './inputs.js';
import { findIssueBaseline, type Audited, type Tracking } from './issue.js';
import type { Job } from './job.js';
import { acceptance } from './label.js';
import { siteNames } from './names.js';
import { openRepository } from './repository.js';

export interface Plan {
  /** The options as the user gave them. */
  named: Options;
  /** The same, with the site to audit filled in. */
  options: Options;
  notes: string[];
  tracking?: Tracking;
  shards?: Snapshot[];
}

async function findAutoBaseline(job: Job, inputs: Inputs, plan: Plan): Promise<Search> {
  const name = siteNames(inputs.baselineName || inputs.name).baselineArtifact;
  const saved = await findSavedBaseline(job, name, plan.named);
  if (saved.baseline ?? plan.options.shard) return saved;
  const live = await crawlProduction(plan.options);
  return { ...live, notes: [...saved.notes, ...live.notes] };
}

/** Runs the audit against the right baseline. */
export async function auditAndCompare(
  job: Job,
  inputs: Inputs,
  plan: Plan,
): Promise<Audited & { suggestions: Suggestion[] }> {
  const { options, tracking } = plan;
  const { baseline: given = 'auto', confirmOnProduction = Boolean(options.siteUrl) } = options;
  const isAuto = given === 'auto';
  const ofIssue = isAuto && tracking ? await findIssueBaseline(job, tracking) : undefined;
  const { baseline, notes }: Search =
    isAuto && !ofIssue
      ? await findAutoBaseline(job, inputs, plan)
      : { baseline: ofIssue, notes: [] };

  const since = baseline?.snapshot.commit ?? job.run.pushedOnto;
  // A label on one change must not wave through the older regressions in the issue.
  const acceptAll = ofIssue ? undefined : await acceptance(job, inputs.acceptLabel, since);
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

  // A baseline that the user names does not move on, so it needs no keeping.
  if (!isAuto) return { ...audited, reference: {} };
  if (tracking?.open && !ofIssue) return { ...audited, reference: 'lost' };
  return { ...audited, reference: { snapshot: baseline?.snapshot ?? audited.snapshot } };
}
