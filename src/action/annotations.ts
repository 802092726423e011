import type { Cause, Report } from '../types/report.js';
import * as log from './log.js';

/** GitHub shows ten of each level for a step. The rest are for the verdict and other warnings. */
const MAX_PER_LEVEL = 8;

function describe({ title, pageCount, pattern, fix }: Cause): string {
  const where = pageCount > 1 ? `${pageCount} pages, ${pattern}` : pattern;
  return `${title}${where ? ` (${where})` : ''}\n${fix.text}`;
}

/** One annotation for each new cause. A step that passes shows no errors. */
export function annotateCauses(report: Report): void {
  const shown: Record<log.Level, number> = { error: 0, warning: 0, notice: 0 };
  for (const cause of report.causes.filter(({ state }) => state === 'new')) {
    const softened = cause.severity === 'error' && report.verdict === 'pass';
    const level = softened ? 'warning' : cause.severity;
    if (++shown[level] > MAX_PER_LEVEL) continue;
    log.annotate(level, describe(cause), {
      title: `crawlgate: ${cause.rule}`,
      file: cause.fix.source?.file,
      startLine: cause.fix.source?.line,
    });
  }
}
