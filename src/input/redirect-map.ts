import { AuditError } from '../util/errors.js';
import { addressIn, readTable, toAddress, type Table } from './url-list.js';

/** `from` and `to` are each an absolute URL, or a path that starts with a slash. */
export interface RedirectMapRow {
  from: string;
  to?: string;
}

const ADDRESS = String.raw`(?:https?:/)?/\S*?`;
/**
 * Matches the formats used in server configs and in notes: `/old /new 301`,
 * `Redirect 301 /old /new`, `/old /new;` and `/old -> /new`.
 */
const SPACED_PAIR = new RegExp(
  String.raw`^ *(?:Redirect(?:Permanent)? +(?:\w+ +)?)?(${ADDRESS})(?<![,;]) +(?:[-=]?>\s*|→\s*)?(${ADDRESS})(?: +(\d{3})!?)?;? *$`,
  'gim',
);
const WILDCARD = /\*|\/:[a-z]|\$\d/i;
const DELIMITED_PAIR = /\/[^\s,;]*"?([,;\t]) *"?(?:https?:\/)?\//;
const TARGET_COLUMN = /expected|target|destination|^(?:new|to|redirect(?:s?[ _]to)?)(?:[ _]\w+)?$/i;
const SOURCE_COLUMN = /^(?:old|from|source)(?:[ _]\w+)?$/i;

/** Parses a URL list. An optional second column holds the expected redirect targets. */
export function parseRedirectMap(text: string, name: string): RedirectMapRow[] {
  const table = readTable(normaliseRows(text), name);
  const [from, to] = columnsOf(table);
  const rows = new Map<string, RedirectMapRow & { line: number }>();
  for (const row of table.rows) {
    const source = addressIn(row, from, name);
    if (!source) continue;
    const target = to < 0 ? undefined : addressIn(row, to, name);
    if (WILDCARD.test(source) || WILDCARD.test(target ?? ''))
      throw new AuditError(
        `${name}, line ${row.line}: ${source} is a pattern; list real URLs that it should match.`,
      );
    const earlier = rows.get(source);
    if (earlier?.to && target && earlier.to !== target)
      throw new AuditError(
        `${name}, lines ${earlier.line} and ${row.line}: ${source} is given two targets.`,
      );
    rows.set(source, { from: source, to: target ?? earlier?.to, line: row.line });
  }
  if (rows.size === 0) throw new AuditError(`${name} contains no URL.`);
  return Array.from(rows.values(), ({ line, ...row }) => row);
}

/**
 * Rewrites space-separated pairs with a tab, and adds the delimiter to rows that have no target.
 * Without it, the whole file would be read as a plain list.
 */
function normaliseRows(written: string): string {
  const text = written
    .replace(/\r\n?/g, '\n')
    .replace(SPACED_PAIR, (_, from: string, to: string, status = '301') =>
      // Drop rewrites and error pages, because they are not redirects.
      String(status).startsWith('3') ? `${from}\t${to}` : '',
    );
  const delimiter = DELIMITED_PAIR.exec(text)?.[1];
  if (!delimiter) return text;
  return text.replace(/^.*\/.*$/gm, (line) => (line.includes(delimiter) ? line : line + delimiter));
}

/** The indexes of the source and target columns. The target is -1 in a plain list. */
function columnsOf({ header, rows, column }: Table): [from: number, to: number] {
  const holdsAddresses = (index: number): boolean =>
    rows.some(({ cells }) => toAddress(cells[index] ?? ''));
  const named = (pattern: RegExp, taken = -1): number =>
    header.findIndex(
      (cell, index) => index !== taken && pattern.test(cell) && holdsAddresses(index),
    );
  // Without a header, a mistyped first cell must not turn the targets into the sources.
  const leftmost =
    header.length > 0
      ? column
      : (rows[0]?.cells.findIndex((_, index) => holdsAddresses(index)) ?? 0);
  const from = named(SOURCE_COLUMN) < 0 ? Math.max(0, leftmost) : named(SOURCE_COLUMN);
  const to = named(TARGET_COLUMN, from);
  return [from, to < 0 && holdsAddresses(from + 1) ? from + 1 : to];
}
