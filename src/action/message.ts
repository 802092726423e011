import { renderMarkdown } from '../report/markdown.js';
import type { Report } from '../types/report.js';
import { shortSha } from './history.js';
import type { Job } from './job.js';
import { redact } from './secrets.js';

/** What a run has to say on GitHub, in the comment and in the job summary. */
export interface Message {
  /** Markdown of at most `limit` characters. */
  render(limit: number): string;
  /** Whether it deserves a comment of its own under `comment: on-change`. */
  isNews: boolean;
}

const MAX_REASON = 2000;

/** Tells apart the comments of several sites on one pull request. */
function siteLine({ names: { label } }: Job): string {
  return label ? `Site: \`${label.replace(/[`\s]+/g, ' ').slice(0, 100)}\`\n\n` : '';
}

export function reportMessage(job: Job, report: Report, reportUrl?: string, preface = ''): Message {
  const head = preface + siteLine(job);
  return {
    render: (limit) => head + renderMarkdown(report, { limit: limit - head.length, reportUrl }),
    isNews:
      report.verdict === 'fail' ||
      report.coverage.unverified > 0 ||
      report.fixed.length > 0 ||
      report.changes.length > 0 ||
      report.findings.some(({ state }) => state === 'new'),
  };
}

/** Takes the place of an earlier result, which would otherwise pass for this commit's. */
export function noAuditMessage(job: Job, reason: string): Message {
  const { commit, url } = job.run;
  const text = [
    `${siteLine(job)}### ⚠️ crawlgate: no audit could be made`,
    // One indented line is a code block that nothing in the reason can close.
    `    ${redact(reason).replace(/\s+/g, ' ').slice(0, MAX_REASON)}`,
    `Nothing was checked${commit ? ` at \`${shortSha(commit)}\`` : ''} · [log](${url})\n`,
  ].join('\n\n');
  return { render: () => text, isNews: true };
}
