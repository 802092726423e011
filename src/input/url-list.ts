import { parse } from 'csv-parse/sync';
import { AuditError } from '../util/errors.js';
import { quote } from '../util/hints.js';
import { isLoopback } from '../util/loopback.js';

const DELIMITERS = ['\t', ';', ','];
/** The most common column names come first, because an export may have several URL columns. */
const URL_COLUMNS = [
  /^(?:url|address|page)$/i,
  /^(?:loc|link|pages|top pages)$|^(?:\w+[ _])?urls?$/i,
];
/** How many rows at the top are searched for the header. */
const HEADER_ROWS = 20;
const BARE_HOST = /^(?:localhost|[\p{L}\d-]+(?:\.[\p{L}\d-]+)+)(?::\d+)?(?:[/?#]|$)/iu;
const FILE_NAME = /^[^/]+\.(?:html?|php|aspx?|pdf|xml|csv|txt|xlsx?)(?:[?#]|$)/i;
const SKIPPED = /^(?:#(?![\t;,])|"#|\/\/\s|sep=.?$|[\s,;]*$|(?:""[\s,;]*)+$)/;

export interface Row {
  cells: string[];
  line: number;
}

export interface Table {
  /** The column names. Empty if the table has no header. */
  header: string[];
  /** The data rows, without the title and header rows. */
  rows: Row[];
  /** The index of the URL column. */
  column: number;
}

/** Reads a plain list, CSV or TSV into absolute URLs and paths that start with a slash. */
export function parseUrlList(text: string, name: string): string[] {
  const { rows, column } = readTable(text, name);
  const addresses = rows.flatMap((row) => addressIn(row, column, name) ?? []);
  if (addresses.length === 0) throw new AuditError(`${name} contains no URL.`);
  return [...new Set(addresses)];
}

/** Returns the URL or path in a cell, or undefined if it is empty. Throws for any other text. */
export function addressIn({ cells, line }: Row, column: number, name: string): string | undefined {
  const cell = cells[column];
  const address = cell && toAddress(cell);
  if (!cell || address) return address || undefined;
  throw new AuditError(
    `${name}, line ${line}: ${quote(cell)} is neither a URL nor a path that starts with a slash.`,
  );
}

export function toAddress(cell: string): string | undefined {
  if (/\shttps?:\/\//i.test(cell)) return undefined;
  if (/^\/(?!\/)/.test(cell)) return cell;
  if (/^https?:\/\//i.test(cell)) return URL.parse(cell)?.href;
  const bare = cell.replace(/^\/\//, '');
  if (!BARE_HOST.test(bare) || FILE_NAME.test(bare) || /^\d+\.\d+(?:\.\d+)?$/.test(bare))
    return undefined;
  const url = URL.parse(`https://${bare}`);
  return url && isLoopback(url) ? URL.parse(`http://${bare}`)?.href : url?.href;
}

/** Parses a table with a column of URLs, such as an export from a spreadsheet or a crawler. */
export function readTable(text: string, name: string): Table {
  if (/^PK\p{Cc}|\0/u.test(text.slice(0, 200))) {
    throw new AuditError(`${name} is not text; save the sheet as CSV.`);
  }
  const lines = text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ content, line: index + 1 }))
    .filter(({ content }) => !SKIPPED.test(content.trim()));
  const delimiter = chooseDelimiter(lines.slice(0, 200).map(({ content }) => content));
  const rows = delimiter
    ? splitRows(lines, delimiter, name)
    : lines.map(({ content, line }) => ({ cells: [unquote(content)], line }));

  for (const pattern of URL_COLUMNS) {
    for (const [index, { cells }] of rows.slice(0, HEADER_ROWS).entries()) {
      const column = cells.findIndex((cell) => pattern.test(cell));
      const below = rows.slice(index + 1);
      const holdsUrls = (row: Row): boolean => toAddress(row.cells[column] ?? '') !== undefined;
      if (column >= 0 && below.some(holdsUrls)) return { header: cells, rows: below, column };
    }
  }
  // Skip the title rows at the top. Keep a row that looks like a mistyped URL, so that it is
  // reported.
  const first = rows.findIndex(({ cells }) =>
    cells.some((cell) => toAddress(cell) ?? /^\S+:\/|^\S+\.\w{2,5}$/.test(cell)),
  );
  if (first < 0) return { header: [], rows: [], column: 0 };
  const column = Math.max(0, rows[first]?.cells.findIndex(toAddress) ?? 0);
  return { header: rows[first - 1]?.cells ?? [], rows: rows.slice(first), column };
}

function unquote(cell: string): string {
  return cell
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .trim();
}

/** Returns undefined for a plain list, because its URLs may contain commas. */
function chooseDelimiter(lines: string[]): string | undefined {
  const namesColumn = (line: string, delimiter: string): boolean =>
    line.includes(delimiter) &&
    line.split(delimiter).some((cell) => URL_COLUMNS.some((name) => name.test(unquote(cell))));
  const named = DELIMITERS.find((each) =>
    lines.slice(0, HEADER_ROWS).some((line) => namesColumn(line, each)),
  );
  if (named) return named;

  const data = lines
    .filter((line) => line.includes('/'))
    .map((line) => line.replace(/"[^"]*"/g, '""'));
  const hasCells = /\t|[;,](?:\s|""|https?:|\/|$)|(?<![=,]\d*)[;,]\d+$|^[^/]*[;,]/;
  const above = lines.filter((line) => !line.includes('/'));
  return data.length > 0 && [...above, ...data].some((line) => hasCells.test(line))
    ? DELIMITERS.find((each) => data.every((line) => line.includes(each)))
    : undefined;
}

function splitRows(
  lines: { content: string; line: number }[],
  delimiter: string,
  name: string,
): Row[] {
  try {
    const options = {
      delimiter,
      record_delimiter: '\n',
      info: true,
      relax_column_count: true,
      relax_quotes: true,
    };
    const text = lines.map(({ content }) => content).join('\n');
    const records = parse(text, options) as unknown as {
      record: string[];
      info: { lines: number };
    }[];
    return records.map(({ record, info }) => ({
      cells: record.map(unquote),
      line: lines[info.lines - 1]?.line ?? 0,
    }));
  } catch {
    throw new AuditError(`${name} has a quotation mark that is never closed.`);
  }
}
