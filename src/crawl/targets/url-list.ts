import { parse } from 'csv-parse/sync';
import { AuditError } from '../../config/errors.js';
import { isLoopback } from '../site/hosts.js';

const DELIMITERS = ['\t', ';', ','];
const URL_COLUMNS = [
  /^(?:url|address|page)$/,
  /^(?:loc|link|top pages)$|\burls?\b|^address|^pages$/,
];
const BARE_HOST = /^(?:localhost|[\p{L}\d-]+(?:\.[\p{L}\d-]+)+)(?::\d+)?(?:[/?#]|$)/iu;
const FILE_NAME = /^[^/]+\.(?:html?|php|aspx?|pdf|xml|csv|txt|xlsx?)(?:[?#]|$)/i;

interface Row {
  cells: string[];
  line: number;
}

/** Reads a plain list, CSV or TSV into absolute URLs and paths that start with a slash. */
export function parseUrlList(text: string, name: string): string[] {
  if (/^PK.{2}|\0/s.test(text.slice(0, 200)) && /[\0-\b]/.test(text.slice(0, 200))) {
    throw new AuditError(`${name} is not text; save the sheet as CSV.`);
  }
  const { rows, column } = readTable(text, name);
  const addresses = rows.flatMap(({ cells, line }) => {
    const cell = cells[column] ?? '';
    if (cell === '') return [];
    const address = toAddress(cell);
    if (address) return [address];
    throw new AuditError(
      `${name}, line ${line}: "${cell.slice(0, 80)}" is neither a URL nor a path that starts with a slash.`,
    );
  });
  if (addresses.length === 0) throw new AuditError(`${name} names no URL.`);
  return [...new Set(addresses)];
}

function toAddress(cell: string): string | undefined {
  if (/^\/(?!\/)/.test(cell)) return cell;
  if (/^https?:\/\//i.test(cell)) return URL.parse(cell)?.href;
  const bare = cell.replace(/^\/\//, '');
  if (!BARE_HOST.test(bare) || FILE_NAME.test(bare) || /^[\d.,]+$/.test(bare)) return undefined;
  const url = URL.parse(`https://${bare}`);
  return url && isLoopback(url) ? URL.parse(`http://${bare}`)?.href : url?.href;
}

/** The rows below any title and header, and which cell of them holds the URL. */
function readTable(text: string, name: string): { rows: Row[]; column: number } {
  const lines = text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ content: content.trim(), raw: content, line: index + 1 }))
    .filter(({ content }) => !/^(?:"?#|\/\/\s|sep=.$|[\s,;"]*$)/.test(content));
  const delimiter = chooseDelimiter(lines.slice(0, 50).map(({ raw }) => raw));
  const rows = delimiter
    ? splitRows(text, delimiter, name)
    : lines.map(({ content, line }) => ({
        cells: [content.replace(/^"(.*)"$/, '$1').trim()],
        line,
      }));

  const firstData = rows.findIndex(({ cells }) => cells.some(toAddress));
  if (firstData < 0) return { rows: [], column: 0 };
  for (const pattern of URL_COLUMNS) {
    for (let index = firstData - 1; index >= 0; index--) {
      const column = rows[index]?.cells.findIndex((cell) => pattern.test(cell.toLowerCase())) ?? -1;
      const below = rows.slice(index + 1);
      if (below.some(({ cells }) => toAddress(cells[column] ?? ''))) return { rows: below, column };
    }
  }
  return { rows: rows.slice(firstData), column: rows[firstData]?.cells.findIndex(toAddress) ?? 0 };
}

/** None for a plain list, whose URLs may hold commas of their own. */
function chooseDelimiter(lines: string[]): string | undefined {
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '""').trimEnd());
  const data = unquoted.filter((_, index) => /https?:\/\/|\/|\w\.\w/.test(lines[index] ?? ''));
  const header = unquoted.find((line) =>
    /(?:^|[\t;,])\s*(?:url|address|page)\s*[\t;,]|[\t;,]\s*(?:url|address|page)\s*$/i.test(line),
  );
  if (header) return DELIMITERS.find((delimiter) => header.includes(delimiter));
  const most = (delimiter: string): boolean =>
    data.filter((line) => line.includes(delimiter)).length >= Math.max(data.length - 1, 1) &&
    (data.at(-1) ?? '').includes(delimiter);
  // A lone URL with a comma in it is still one URL.
  const parts = (line: string): boolean =>
    /\t|[;,]\s|[;,](?:""|https?:|\/|\d+$|$)|^[^/]*[;,]/.test(line);
  return unquoted.some(parts) ? DELIMITERS.find(most) : undefined;
}

function splitRows(text: string, delimiter: string, name: string): Row[] {
  try {
    const records = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      info: true,
      relax_column_count: true,
      relax_quotes: true,
    }) as unknown as { record: string[]; info: { lines: number } }[];
    return records
      .map(({ record, info }) => ({ cells: record.map((cell) => cell.trim()), line: info.lines }))
      .filter(({ cells }) => cells.some(Boolean) && !/^(?:#(?!$)|\/\/\s)/.test(cells[0] ?? ''));
  } catch {
    throw new AuditError(`${name} has a quotation mark that is never closed.`);
  }
}
