import type { Report } from '../types/report.js';
import { orWarn } from './client.js';
import type { SwitchMode } from './inputs.js';
import type { Job } from './job.js';
import { redact } from './secrets.js';

export interface Status {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
}

/**
 * These events need a commit status. The job's own check is not reliable for them: it passes when
 * the audit is skipped, or it belongs to a different commit.
 */
const STATUS_EVENTS = new Set([
  'deployment',
  'deployment_status',
  'repository_dispatch',
  'workflow_run',
]);
const MAX_DESCRIPTION = 140;

export function statusOfReport({ verdict, reasons, score, baseline }: Report): Status {
  if (verdict === 'fail') return { state: 'failure', description: reasons.join(' ') };
  const description = `Passed with a score of ${score}.${baseline ? '' : ' Nothing was compared.'}`;
  return { state: 'success', description };
}

/** GitHub rejects a description that is too long or has characters above U+FFFF, such as emoji. */
function cleanDescription(description: string): string {
  const text = redact(description).replace(/[\s\u{10000}-\u{10FFFF}]+/gu, ' ');
  return text.length > MAX_DESCRIPTION ? `${text.slice(0, MAX_DESCRIPTION - 1)}…` : text;
}

/** Sets the audited commit's status. In `auto` mode, it does so only for `STATUS_EVENTS`. */
export async function setStatus(job: Job, mode: SwitchMode, status: Status): Promise<void> {
  const { client, run, names } = job;
  const sha = run.commit;
  if (!sha || mode === 'false' || (mode === 'auto' && !STATUS_EVENTS.has(run.event))) return;
  await orWarn('The commit status was not set', 'statuses: write', () =>
    client.rest.repos.createCommitStatus({
      ...run.repo,
      sha,
      context: names.statusContext,
      state: status.state,
      description: cleanDescription(status.description),
      target_url: run.url,
    }),
  );
}
