import { runAudit } from '../audit.js';
import type { Options } from '../config/types.js';
import type { Snapshot } from '../snapshot/types.js';
import { findSavedBaseline } from './baseline/auto.js';
import type { Search } from './baseline/find.js';
import type { Inputs } from './inputs.js';
import { findIssueBaseline, type Audited, type Tracking } from './issue.js';
import type { Job } from './job.js';
import { acceptance } from './label.js';
import { siteNames } from './names.js';

export interface Plan {
  /** The options as the user gave them. */
  named: Options;
  /** The same, with the site to audit filled in. */
  options: Options;
  notes: string[];
  tracking?: Tracking;
}

function auditsProduction({ url, siteUrl }: Options): boolean {
  return url.some((each) => siteUrl && new URL(each).origin === new URL(siteUrl).origin);
}

/** What `baseline` leaves for the engine to load: the user's choice, or else production. */
function baselineOption(options: Options, saved: Search): string | undefined {
  const { baseline = 'auto' } = options;
  if (baseline !== 'auto') return baseline === 'none' ? undefined : baseline;
  return saved.baseline || auditsProduction(options) ? undefined : options.siteUrl;
}

/** The commit after which a merged pull request's label still counts. */
function labelHorizon({ run }: Job, saved: Search): string | undefined {
  return saved.baseline?.snapshot.commit ?? run.pushedOnto;
}

function referenceOf(
  plan: Plan,
  before: Snapshot | undefined,
  isAuto: boolean,
): Audited['reference'] {
  return isAuto && plan.tracking?.open && !before ? 'lost' : { snapshot: before };
}

/** Runs the audit against the right baseline. */
export async function auditAndCompare(job: Job, inputs: Inputs, plan: Plan): Promise<Audited> {
  const { options, tracking } = plan;
  const isAuto = (options.baseline ?? 'auto') === 'auto';
  const ofIssue = isAuto && tracking ? await findIssueBaseline(job, tracking) : undefined;
  const name = siteNames(inputs.baselineName || inputs.name).baselineArtifact;
  const saved: Search =
    isAuto && !ofIssue
      ? await findSavedBaseline(job, name, plan.named)
      : { baseline: ofIssue, notes: [] };

  const { report, snapshot } = await runAudit(
    { ...options, baseline: baselineOption(options, saved) },
    {
      commit: job.run.commit,
      baseline: saved.baseline,
      notes: [...plan.notes, ...saved.notes],
      // A label on one change must not wave through the older regressions in the issue.
      acceptAll: ofIssue
        ? undefined
        : await acceptance(job, inputs.acceptLabel, labelHorizon(job, saved)),
    },
  );
  const first = isAuto ? (saved.baseline?.snapshot ?? snapshot) : undefined;
  const before = tracking?.open ? ofIssue?.snapshot : first;
  return { report, snapshot, reference: referenceOf(plan, before, isAuto) };
}
