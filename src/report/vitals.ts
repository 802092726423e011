import { code } from '../config/words.js';
import { formatMetric, median, METRICS } from '../rules/model/vitals.js';
import type { Vitals } from '../snapshot/types.js';
import { pathSpan } from './phrases.js';
import type { Metrics, PageVitals, Report } from './types.js';

export const VITALS_COLUMNS = ['Page', ...METRICS.map((metric) => metric.toUpperCase()), 'Details'];

function mediansOf(vitals: Vitals): Metrics {
  return Object.fromEntries(METRICS.map((metric) => [metric, median(vitals, metric)])) as Metrics;
}

export function vitalsOf(now: Vitals, old: Vitals | undefined): PageVitals {
  const { profile, samples, lcpElement, shifted, performanceScore, field } = now;
  return {
    ...mediansOf(now),
    profile,
    runs: samples.length,
    ...(old && { before: mediansOf(old) }),
    ...(lcpElement && { lcpElement: lcpElement.selector }),
    ...(shifted?.length && { shifted }),
    ...(performanceScore !== undefined && { performanceScore }),
    ...(field && { field }),
  };
}

function detailsOf({ lcpElement, shifted, performanceScore, field }: PageVitals): string {
  const ofVisitors = (['lcp', 'inp', 'cls'] as const).flatMap((metric) => {
    const value = field?.[metric];
    return value === undefined ? [] : `${metric.toUpperCase()} ${formatMetric(metric, value)}`;
  });
  return [
    lcpElement && `largest is ${code(lcpElement)}`,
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
