import * as core from '@actions/core';
import type { Severity } from '../types/options.js';
import type { Report } from '../types/report.js';

function countNew(report: Report, level: Severity): number {
  return report.findings.filter(({ state, severity }) => state === 'new' && severity === level)
    .length;
}

export function setOutputs(report: Report, reportPath: string, snapshotPath: string): void {
  const { baseline, score } = report;
  const outputs = {
    verdict: report.verdict,
    score,
    grade: report.grade,
    'score-delta': baseline ? Number((score - baseline.score).toFixed(2)) : '',
    'new-errors': countNew(report, 'error'),
    'new-warnings': countNew(report, 'warning'),
    fixed: report.fixed.length,
    lost: report.coverage.lost,
    unverified: report.coverage.unverified,
    'report-path': reportPath,
    'snapshot-path': report.stats.partial ? '' : snapshotPath,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

export function setNoAuditOutputs(verdict: 'error' | 'skipped'): void {
  core.setOutput('verdict', verdict);
}
