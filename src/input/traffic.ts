import { AuditError } from '../util/errors.js';
import { quote } from '../util/hints.js';
import { readTextFile } from './text-file.js';

const CLICKS = /clic|klic|klik|cliq|клик|クリック|클릭|点击|點擊/i;

const WHOLE_NUMBER = /^(?:\d+(?:[.,]0{1,2})?|\d{1,3}(?:[,.\s'’]\d{2,3})*[,.\s'’]\d{3})$/;

/** Clicks by URL, as written in a Search Console export of pages. */
export type Traffic = Map<string, number>;

export async function readTraffic(file: string): Promise<Traffic> {
  const { addressIn, readTable } = await import('./url-list.js');
  const { header, rows, column } = readTable(await readTextFile(file, 'the traffic export'), file);
  // An export that compares two periods has two Clicks columns. The first is the later period.
  const clicksAt = header.findIndex((name) => CLICKS.test(name));
  if (clicksAt < 0) {
    throw new AuditError(
      `${file} needs a column of pages and one named Clicks, as in Search Console's Pages.csv.`,
    );
  }
  const traffic: Traffic = new Map();
  for (const row of rows) {
    const address = addressIn(row, column, file);
    const written = row.cells[clicksAt] || '0';
    if (!address) continue;
    if (!WHOLE_NUMBER.test(written)) {
      throw new AuditError(
        `${file}, line ${row.line}: ${quote(written)} is not a number of clicks.`,
      );
    }
    const clicks = Number(written.replace(/[.,]0{1,2}$/, '').replace(/\D/g, ''));
    traffic.set(address, (traffic.get(address) ?? 0) + clicks);
  }
  return traffic;
}
