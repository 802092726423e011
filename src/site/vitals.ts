import type { Vitals } from '../snapshot/types.js';
import type { Metrics, PageVitals } from '../types/report.js';
import type { Page } from './page.js';
import type { Site } from './site.js';

export type Metric = keyof Metrics;
/** TTFB is not compared. It depends on the host, and a preview rarely has production's host. */
export type ComparedMetric = Exclude<Metric, 'ttfb'>;

export const METRICS: readonly Metric[] = ['lcp', 'cls', 'tbt', 'fcp', 'ttfb'];

/** With fewer loads than this, the variation between loads cannot be estimated. */
const MIN_RUNS = 3;
/** A regression must exceed both a fixed amount and a share of the baseline's value. */
const TOLERANCE: Record<ComparedMetric, [amount: number, share: number]> = {
  lcp: [400, 0.15],
  fcp: [400, 0.15],
  cls: [0.05, 0.15],
  tbt: [200, 0.4],
};

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const [below = 0, above = 0] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return below + (above - below) * (at % 1);
}

export function median({ samples }: Vitals, metric: Metric): number {
  const value = quantile(
    samples.map((sample) => sample[metric]),
    0.5,
  );
  return Number(value.toFixed(metric === 'cls' ? 3 : 0));
}

export function formatMetric(metric: Metric | 'inp', value: number): string {
  if (metric === 'cls') return String(Number(value.toFixed(3)));
  return value < 1000 ? `${Math.round(value)} ms` : `${Number((value / 1000).toFixed(2))} s`;
}

function haveComparableTimings(now: Vitals, old: Vitals): boolean {
  return now.profile === old.profile && now.machine !== undefined && now.machine === old.machine;
}

/**
 * Whether the metric is worse than in the baseline. The difference must exceed the tolerance, and
 * also the combined variation between the loads of both runs.
 */
export function hasRegressed(
  { resource, before }: Page<'vitals'>,
  metric: ComparedMetric,
): boolean {
  const [now, old] = [resource.vitals, before?.resource.vitals];
  if (!now || !old || Math.min(now.samples.length, old.samples.length) < MIN_RUNS) return false;
  if (metric === 'cls' ? now.profile !== old.profile : !haveComparableTimings(now, old))
    return false;

  const isPaint = metric === 'lcp' || metric === 'fcp';
  const [after = [], earlier = []] = [now, old].map(({ samples }) =>
    samples.map((sample) => sample[metric] - (isPaint ? sample.ttfb : 0)),
  );
  const spreadOf = (values: number[]): number => quantile(values, 0.75) - quantile(values, 0.25);
  const [amount, share] = TOLERANCE[metric];
  const noise = Math.max(
    amount,
    share * quantile(earlier, 0.5),
    spreadOf(after) + spreadOf(earlier),
  );
  return (
    quantile(after, 0.5) - quantile(earlier, 0.5) > noise &&
    median(now, metric) > median(old, metric)
  );
}

export function vitalsNotes(site: Site<'vitals'>): string[] {
  const pairs = site.pages.flatMap(({ resource: { vitals }, before }) =>
    vitals ? { now: vitals, old: before?.resource.vitals } : [],
  );
  const now = pairs[0]?.now;
  if (!now) return [];
  const how = now.machine
    ? `the median of ${now.samples.length === 1 ? 'one cold load' : `${now.samples.length} cold loads`}`
    : 'one load by PageSpeed Insights';
  const notes = [
    `Vitals are ${how}, on a ${now.profile} profile. In a lab, TBT stands in for INP, which needs a user.`,
  ];
  if (site.before && !site.before.has('vitals'))
    notes.push('The baseline has no vitals, so none were compared.');
  if (pairs.some((pair) => pair.old && !haveComparableTimings(pair.now, pair.old)))
    notes.push(
      'The baseline’s timings come from a different machine, browser or profile, so they are shown but not checked for regressions.',
    );
  return notes;
}

function mediansOf(vitals: Vitals): Metrics {
  return Object.fromEntries(METRICS.map((metric) => [metric, median(vitals, metric)])) as Metrics;
}

/** Converts a page's vitals to the report's format. */
export function summarizeVitals(now: Vitals, old: Vitals | undefined): PageVitals {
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
