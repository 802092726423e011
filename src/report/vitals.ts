import { formatMetric, METRICS } from '../site/vitals.js';
import type { PageVitals, Report } from '../types/report.js';
import { code } from '../util/words.js';
import { pathSpan } from './phrases.js';

export const VITALS_COLUMNS = ['Page', ...METRICS.map((metric) => metric.toUpperCase()), 'Details'];

function detailsOf({ lcpElement, shifted, performanceScore, field }: PageVitals): string {
  const ofVisitors = (['lcp', 'inp', 'cls'] as const).flatMap((metric) => {
    const value = field?.[metric];
    return value === undefined ? [] : `${metric.toUpperCase()} ${formatMetric(metric, value)}`;
  });
  return [
    lcpElement && `largest element is ${code(lcpElement)}`,
    shifted && `${shifted.map((selector) => code(selector)).join(', ')} moved`,
    performanceScore !== undefined && `performance score ${performanceScore}`,
    ofVisitors.length > 0 && `real visits have ${ofVisitors.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** A row of `VITALS_COLUMNS` for each measured page. Backticks mark code. */
export function vitalsRows({ pages }: Report): string[][] {
  return pages.flatMap(({ path, vitals }) => {
    if (!vitals) return [];
    const cells = METRICS.map((metric) => {
      const shown = [vitals.before, vitals].flatMap((side) =>
        side ? formatMetric(metric, side[metric]) : [],
      );
      return [...new Set(shown)].join(' → ');
    });
    return [[pathSpan(path), ...cells, detailsOf(vitals)]];
  });
}
