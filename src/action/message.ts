import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { PATCH_FILE } from '../report/outputs.js';
import type { Report } from '../types/report.js';
import { shortSha } from './history.js';
import type { Job } from './job.js';
import { redact } from './secrets.js';

/** The text that a run posts in the pull request comment and in the job summary. */
export interface Message {
  /** Markdown of at most `limit` characters. */
  render(limit: number): string;
  /** Whether to create a comment for this message when `comment` is `on-change`. */
  isNoteworthy: boolean;
  /** Undefined if no audit could be made. */
  verdict?: Report['verdict'];
}

const MAX_REASON = 2000;

/** Shows which site a comment is about, because one pull request can have several sites. */
function siteLine({ names: { label } }: Job): string {
  return label ? `Site: \`${label.replace(/[`\s]+/g, ' ').slice(0, 100)}\`\n\n` : '';
}

/**
 * The shell command that downloads a run's fixes and applies them. Undefined if there are none. A
 * job with no checkout makes no patch, so `crawlgate fix` must then work out the changes.
 */
export function commandToApply(
  { run }: Job,
  report: Report,
  artifact: string,
  patch: Uint8Array | undefined,
): string | undefined {
  const hasRepairs = report.causes.some(({ repairs }) =>
    repairs?.some(({ kind }) => kind !== 'model-text'),
  );
  if (patch ? patch.length === 0 : !hasRepairs) return undefined;
  const apply = patch
    ? `git apply "$dir/${PATCH_FILE}"`
    : 'npx github:crawlgate/crawlgate fix --report "$dir"';
  const download = `gh run download ${run.id} --repo ${run.repo.owner}/${run.repo.repo} --name ${artifact} --dir "$dir"`;
  return `dir=$(mktemp -d) && ${download} && ${apply}`;
}

export function reportMessage(
  job: Job,
  report: Report,
  options: MarkdownOptions,
  preface = '',
): Message {
  const head = preface + siteLine(job);
  return {
    render: (limit) => head + renderMarkdown(report, { ...options, limit: limit - head.length }),
    verdict: report.verdict,
    isNoteworthy:
      report.verdict === 'fail' ||
      report.coverage.unverified > 0 ||
      report.fixed.length > 0 ||
      report.changes.length > 0 ||
      report.findings.some(({ state }) => state === 'new'),
  };
}

/** Replaces an earlier result, which readers would otherwise mistake for this commit's result. */
export function noAuditMessage(job: Job, reason: string): Message {
  const { commit, url } = job.run;
  const text = [
    `${siteLine(job)}### ⚠️ crawlgate: no audit could be made`,
    // An indented line is a Markdown code block, and no text in the reason can break out of it.
    `    ${redact(reason).replace(/\s+/g, ' ').slice(0, MAX_REASON)}`,
    `Nothing was checked${commit ? ` at \`${shortSha(commit)}\`` : ''} · [log](${url})\n`,
  ].join('\n\n');
  return { render: () => text, isNoteworthy: true };
}
