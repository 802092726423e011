import { count } from '../../util/words.js';
import type { Sheet, SheetTable } from '../sheet.js';
import type { LogReport, UrlCount } from './types.js';

const MUCH_WASTE = 0.1;

/** Returns one row for each entry of each list. The first column is the list's name. */
export function logRows(report: LogReport): (string | number | null)[][] {
  const of = (
    list: string,
    urls: (UrlCount & { reason?: string })[] = [],
  ): (string | number | null)[][] =>
    urls.map(({ path, requests, reason }) => [list, path, requests, reason ?? null]);
  return [
    ['list', 'path', 'requests', 'reason'],
    ...of('waste', report.waste),
    ...of('most_crawled', report.mostCrawled),
    ...of('not_found', report.notFound),
    ...of('server_errors', report.serverErrors),
    ...of(
      'unvisited',
      report.unvisited?.map((path) => ({ path, requests: 0 })),
    ),
    ...of('unlinked', report.unlinked),
  ];
}

export function logSheet(report: LogReport): Sheet {
  const { botRequests, wastedRequests, from, to } = report;
  const share = (requests: number): string =>
    `${((requests / Math.max(botRequests, 1)) * 100).toFixed(1)}%`;
  const urls = (title: string, listed: UrlCount[] = [], maxRows = 10): SheetTable => ({
    title,
    maxRows,
    columns: [
      ['Requests', 'number'],
      ['URL', 'path'],
    ],
    rows: listed.map(({ path, requests }) => [requests, path]),
  });
  const numbers = (...names: string[]): SheetTable['columns'] =>
    names.map((name) => [name, 'number']);
  const kinds = ['2', '3', '4', '5'];
  const ofKind = (statuses: Record<string, number>, kind: string): number =>
    Object.entries(statuses).reduce(
      (all, [status, requests]) => all + (status.startsWith(kind) ? requests : 0),
      0,
    );
  return {
    command: 'logs',
    tone: wastedRequests > botRequests * MUCH_WASTE ? 'warning' : 'good',
    headline: `${count(botRequests, 'bot request')}${botRequests > 0 ? `, ${share(wastedRequests)} wasted` : ''}`,
    facts: [
      ...(from
        ? [
            `${from} to ${to} · ${report.requestsPerDay.toLocaleString('en-US')} a day · ${count(report.distinctUrls, 'URL')}`,
          ]
        : []),
      `${count(report.lines, 'line')} read, ${report.skippedLines.toLocaleString('en-US')} skipped`,
    ],
    tables: [
      {
        title: 'Bots',
        columns: [['Bot', 'word'], ...numbers('Requests', ...kinds.map((kind) => `${kind}xx`))],
        rows: report.bots.map(({ name, requests, statuses }) => [
          name,
          requests,
          ...kinds.map((kind) => ofKind(statuses, kind)),
        ]),
      },
      {
        title: 'Waste',
        columns: [['Reason', 'word'], ...numbers('URLs', 'Requests', 'Share')],
        rows: report.wasteByReason.map((each) => [
          each.reason,
          each.urls,
          each.requests,
          share(each.requests),
        ]),
      },
      {
        title: 'Wasteful URLs',
        maxRows: 20,
        columns: [
          ['Requests', 'number'],
          ['Reason', 'word'],
          ['URL', 'path'],
        ],
        rows: report.waste.map(({ path, requests, reason }) => [requests, reason, path]),
      },
      urls('Not found', report.notFound),
      urls('Server errors', report.serverErrors),
      {
        title: 'Indexable pages that no bot visited',
        maxRows: 20,
        columns: [['URL', 'path']],
        rows: report.unvisited?.map((path) => [path]) ?? [],
      },
      urls('Crawled, and no longer linked', report.unlinked, 20),
      urls('Most crawled', report.mostCrawled, 50),
      {
        title: 'Statuses',
        columns: [['Status', 'word'], ...numbers('Requests', 'Share')],
        rows: Object.entries(report.statuses).map(([status, requests]) => [
          status,
          requests,
          share(requests),
        ]),
      },
      {
        title: 'How often a URL was fetched',
        columns: [['Times', 'word'], ...numbers('URLs')],
        rows: botRequests > 0 ? Object.entries(report.frequency) : [],
      },
      {
        title: 'Days',
        maxRows: 14,
        columns: [['Day', 'word'], ...numbers('Requests')],
        rows: report.days.toReversed().map(({ day, requests }) => [day, requests]),
      },
    ],
    notes: report.notes,
  };
}
