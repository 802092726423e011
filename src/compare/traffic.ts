import { AuditError } from '../config/errors.js';
import { quote } from '../config/hints.js';
import { readTextFile } from '../config/text-file.js';
import { count } from '../config/words.js';
import { SiteMapping } from '../crawl/site/mapping.js';
import { isOnSite } from '../page/facts.js';
import { pageKey } from '../page/paths.js';
import type { Site } from '../rules/model/site.js';

const CLICKS = /clic|klic|klik|cliq|клик|クリック|클릭|点击|點擊/i;
const WHOLE_NUMBER = /^(?:\d+(?:[.,]0{1,2})?|\d{1,3}(?:[,.\s'’]\d{2,3})*[,.\s'’]\d{3})$/;

/** Clicks by URL, as written in a Search Console export of pages. */
export type Traffic = Map<string, number>;

export async function readTraffic(file: string): Promise<Traffic> {
  const { addressIn, readTable } = await import('../crawl/targets/url-list.js');
  const { header, rows, column } = readTable(await readTextFile(file, 'the traffic export'), file);
  // A comparison has two such columns, and the later period comes first.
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

export interface Clicks {
  /** A page counts once, under however many spellings it is given. */
  of(paths: string[]): number;
  total: number;
  notes: string[];
}

export function clicksOn(site: Site, traffic: Traffic): Clicks {
  const byPage = new Map<string, number>();
  let foreign = 0;
  for (const [address, clicks] of traffic) {
    // With no production URL to go by, the export's own host is the site's.
    const root =
      site.isPublished && site.root
        ? site.root
        : new URL('/', URL.parse(address) ?? 'https://site.invalid');
    const path = new SiteMapping(root, root).pathOf(address);
    if (isOnSite(path)) byPage.set(pageKey(path), (byPage.get(pageKey(path)) ?? 0) + clicks);
    else foreign++;
  }
  const sum = (keys: Iterable<string>): number =>
    [...keys].reduce((all, key) => all + (byPage.get(key) ?? 0), 0);
  // A page that moved keeps the clicks of its old address.
  const keysOf = (path: string): string[] =>
    [path, site.page(path)?.before?.path ?? path].map(pageKey);
  return {
    of: (paths) => sum(new Set(paths.flatMap(keysOf))),
    total: sum(byPage.keys()),
    notes:
      foreign > 0
        ? [`The traffic export has ${count(foreign, 'URL')} on another site, which went unused.`]
        : [],
  };
}
