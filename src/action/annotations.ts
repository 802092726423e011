import type { Cause, Report } from '../types/report.js';
import * as log from './log.js';

/**
 * GitHub shows ten annotations of each level per step. This leaves room for the verdict and for
 * other warnings.
 */
const MAX_PER_LEVEL = 8;

function describe({ title, pageCount, pattern, fix }: Cause): string {
  const where = pageCount > 1 ? `${pageCount} pages, ${pattern}` : pattern;
  return `${title}${where ? ` (${where})` : ''}\n${fix.text}`;
}

/** Adds one annotation for each new cause. If the gate passed, errors are shown as warnings. */
export function annotateCauses(report: Report): void {
  const shown: Record<log.Level, number> = { error: 0, warning: 0, notice: 0 };
  for (const cause of report.causes.filter(({ state }) => state === 'new')) {
    const isDowngraded = cause.severity === 'error' && report.verdict === 'pass';
    const level = isDowngraded ? 'warning' : cause.severity;
    if (++shown[level] > MAX_PER_LEVEL) continue;
    log.annotate(level, describe(cause), {
      title: `crawlgate: ${cause.rule}`,
      file: cause.fix.source?.file,
      startLine: cause.fix.source?.line,
    });
  }
}
