// Renders a tool's output (a headline, tables and notes) in the same style as the audit report.

import picocolors from 'picocolors';
import { renderPage } from '../report/html/document.js';
import { markup, prose, section } from '../report/html/markup.js';
import { dataTable, type Column } from '../report/html/tables.js';
import { oneLine } from '../report/plain.js';
import { widthOf } from '../util/text-width.js';

type Cell = string | number | null;

export interface SheetTable {
  title: string;
  columns: [name: string, kind: Column<unknown>[1]][];
  rows: Cell[][];
  /** The maximum number of rows to print in a terminal. */
  maxRows?: number;
}

export interface Sheet {
  command: string;
  tone: 'good' | 'warning' | 'error';
  headline: string;
  /** Backticks mark code here and in `notes`. */
  facts: string[];
  tables: SheetTable[];
  notes: string[];
}

const MAX_CELL = 300;
/** The maximum column width. A longer cell shifts only the later cells of its own row. */
const MAX_PADDED = 60;
const TONES = { good: 'green', warning: 'yellow', error: 'red' } as const;
const MARKS = { good: '✓', warning: '!', error: '✕' };

function shown(cell: Cell): string {
  if (typeof cell === 'number') return cell.toLocaleString('en-US');
  return oneLine(cell ?? '–', MAX_CELL);
}

export function sheetText(
  { command, tone, headline, facts, tables, notes }: Sheet,
  color: boolean,
): string {
  const colors = picocolors.createColors(color);
  const plain = (text: string): string => oneLine(text).replaceAll('`', '');
  const blockOf = ({ title, columns, rows, maxRows = 50 }: SheetTable): string => {
    const lines = [
      columns.map(([name]) => plain(name)),
      ...rows
        .slice(0, maxRows)
        .map((row) =>
          row.map((cell, at) => (columns[at]?.[1] === 'prose' ? plain(shown(cell)) : shown(cell))),
        ),
    ];
    const widths = columns.map((_, at) =>
      Math.min(MAX_PADDED, Math.max(...lines.map((line) => widthOf(line[at] ?? '')))),
    );
    const [head = '', ...body] = lines.map((line) =>
      `  ${line
        .map((cell, at) => {
          const gap = ' '.repeat(Math.max(0, (widths[at] ?? 0) - widthOf(cell)));
          return columns[at]?.[1] === 'number' ? gap + cell : cell + gap;
        })
        .join('  ')}`.trimEnd(),
    );
    const rest =
      rows.length > maxRows ? [colors.dim(`  … and ${shown(rows.length - maxRows)} more`)] : [];
    return [colors.bold(title), colors.dim(head), ...body, ...rest].join('\n');
  };
  const blocks = [
    ...tables.filter(({ rows }) => rows.length > 0).map(blockOf),
    ...(notes.length > 0
      ? [[colors.bold('Notes'), ...notes.map((note) => `  - ${plain(note)}`)].join('\n')]
      : []),
    [
      colors.bold(colors[TONES[tone]](`${MARKS[tone]} crawlgate ${command}: ${plain(headline)}`)),
      ...facts.map((fact) => `  ${plain(fact)}`),
    ].join('\n'),
  ];
  // CI systems run `##[command]` anywhere in a log line, and `::command` at the start of a line. We
  // break both patterns with a space.
  return `${blocks
    .join('\n\n')
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/gm, '$1: ')}\n`;
}

export function sheetHtml({ command, tone, headline, facts, tables, notes }: Sheet): string {
  const sections = tables.map(({ title, columns, rows }, index) =>
    dataTable(
      `table-${index}`,
      title,
      rows,
      columns.map(([name, kind], at): Column<Cell[]> => [name, kind, (row) => row[at] ?? null]),
      true,
    ),
  );
  const noteList = markup`<ul class="card notes">${notes.map((note) => markup`<li>${prose(note)}</li>`)}</ul>`;
  return renderPage(
    `crawlgate ${command}: ${headline}`,
    markup`<header class="card verdict ${tone}"><div>
<p class="hint"><b>crawlgate</b> · ${command}</p>
<h1><span aria-hidden="true">${MARKS[tone]}</span>${headline}</h1>
${facts.map((fact) => markup`<p>${prose(fact)}</p>`)}
</div></header>
<main>${sections}${section('notes', 'Notes', notes.length, noteList, true)}</main>`,
  );
}
