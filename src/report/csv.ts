import { stringify } from 'csv-stringify/sync';
import type { Report } from '../types/report.js';
import { oneLine } from './plain.js';

export type Cell = string | number | boolean | null;

const FINDING_COLUMNS = ['state', 'severity', 'rule', 'path', 'subject', 'message'] as const;
const PAGE_COLUMNS = [
  'path',
  'status',
  'indexable',
  'score',
  'grade',
  'title',
  'description',
  'canonical',
] as const;

/** One row a finding. */
export function renderCsv({ findings }: Report): string {
  const rows = findings.map((finding) => [
    ...FINDING_COLUMNS.map((column) => finding[column]),
    finding.fix.text,
  ]);
  return renderRows([[...FINDING_COLUMNS, 'fix'], ...rows]);
}

/** One row a page. */
export function renderPagesCsv({ pages }: Report): string {
  return renderRows([
    [...PAGE_COLUMNS],
    ...pages.map((page) => PAGE_COLUMNS.map((column) => page[column])),
  ]);
}

/** As spreadsheets read it, with no cell that could be taken for a formula. */
export function renderRows(rows: Cell[][]): string {
  const cells = rows.map((row) => row.map((cell) => oneLine(String(cell ?? ''))));
  return stringify(cells, {
    // It tells Excel that the file is UTF-8.
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where the list separator is a semicolon, a bare one would start a new cell.
    quoted_match: ';',
  });
}
