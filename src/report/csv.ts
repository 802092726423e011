import { stringify } from 'csv-stringify/sync';
import { oneLine } from './plain.js';
import type { Report } from './types.js';

const COLUMNS = ['state', 'severity', 'rule', 'path', 'subject', 'message', 'fix'];

/** One row a finding. The BOM tells Excel that it is UTF-8. */
export function renderCsv(report: Report): string {
  const rows = report.findings.map(({ state, severity, rule, path, subject, message, fix }) =>
    [state, severity, rule, path ?? '', subject, message, fix.text].map((cell) => oneLine(cell)),
  );
  return stringify([COLUMNS, ...rows], {
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where the list separator is a semicolon, a bare one would start a new cell.
    quoted_match: ';',
  });
}
