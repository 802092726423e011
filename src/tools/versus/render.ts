import { code, count } from '../../util/words.js';
import type { Sheet, SheetTable } from '../sheet.js';
import type { SampledSite, VersusReport } from './compare.js';

function sampled({ sites }: VersusReport): SampledSite[] {
  return sites.flatMap((site) => ('error' in site ? [] : site));
}

const nameOf = ({ url }: { url: string }): string => url.replace(/^https?:\/\/|\/$/g, '');

/** Returns one row per site. */
export function versusRows(report: VersusReport): (string | number | null)[][] {
  const categories = Object.keys(sampled(report)[0]?.categories ?? {});
  return [
    ['url', 'score', 'grade', 'pages', ...categories, 'faults', 'error'],
    ...report.sites.map((site) =>
      'error' in site
        ? [site.url, null, null, null, ...categories.map(() => null), null, site.error]
        : [
            site.url,
            site.score,
            site.grade,
            site.pages,
            ...categories.map((name) => site.categories[name] ?? null),
            site.faults.map(({ rule }) => rule).join(' '),
            null,
          ],
    ),
  ];
}

export function versusSheet(report: VersusReport): Sheet {
  const sites = sampled(report);
  const columns = (first: string): SheetTable['columns'] => [
    [first, 'prose'],
    ...sites.map((site): SheetTable['columns'][number] => [nameOf(site), 'number']),
  ];
  const faults = new Map(
    sites
      .flatMap((site) => site.faults)
      .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
      .map((fault) => [fault.rule, fault]),
  );
  const best = Math.max(...sites.map(({ score }) => score));
  const leaders = sites.filter(({ score }) => score === best).map(nameOf);
  return {
    command: 'versus',
    tone: sites.length < report.sites.length ? 'warning' : 'good',
    headline:
      leaders.length > 1
        ? `${leaders.length} sites share the lead, with ${best}`
        : `${leaders[0]} leads, with ${best}`,
    facts: [
      `${count(sites.length, 'site')} sampled. The overall score includes the points lost in every category. It measures technical quality, not search ranking.`,
    ],
    tables: [
      {
        title: 'Scores',
        columns: columns('Category'),
        rows: [
          ['overall', ...sites.map(({ score, grade }) => `${score} (${grade})`)],
          ...Object.keys(sites[0]?.categories ?? {}).map((name) => [
            name,
            ...sites.map(({ categories }) => categories[name] ?? null),
          ]),
          ['pages sampled', ...sites.map(({ pages }) => pages)],
        ],
      },
      {
        title: 'Main problems, by number of pages',
        columns: columns('Problem'),
        rows: Array.from(faults.values(), ({ rule, title, severity }) => [
          `${severity}: ${title}`,
          ...sites.map((site) => {
            const pages = site.faults.find((fault) => fault.rule === rule)?.pages;
            return pages === 0 ? 'site' : (pages ?? null);
          }),
        ]),
      },
    ],
    notes: report.sites.flatMap((site) =>
      'error' in site
        ? `${code(site.url)} was not sampled. ${site.error}`
        : site.partial
          ? `The sample of ${code(site.url)} was cut short.`
          : [],
    ),
  };
}
