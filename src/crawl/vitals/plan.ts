import { AuditError } from '../../config/errors.js';
import type { Options } from '../../config/types.js';
import { code } from '../../config/words.js';
import type { Ref } from '../../page/facts.js';
import type { Snapshot, Vitals } from '../../snapshot/types.js';
import { findBrowser } from '../browser/find.js';
import type { Reachable } from '../browser/venue.js';
import type { Meter, Reading } from './meter.js';
import { isMeasurable, samplePages } from './sample.js';

interface Side {
  snapshot: Snapshot;
  reachable: Reachable;
}

interface Context {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export function pagespeedKeyOf({ pagespeedKey }: Options): string | undefined {
  return pagespeedKey ?? (process.env.CRAWLGATE_PAGESPEED_KEY || undefined);
}

/** So that a missing browser ends the run before the crawl, and not after it. */
export function assertBrowserAtHand(options: Options): void {
  if (options.render !== 'never' || (options.vitals && !pagespeedKeyOf(options)))
    findBrowser(options.browser);
}

/** Adds vitals to the sampled pages of today's snapshot, and of the baseline's if that site is at hand. */
export async function measureVitals(
  today: Side,
  baseline: { snapshot: Snapshot; reachable?: Reachable } | undefined,
  { signal, onProgress }: Context,
): Promise<{ notes: string[]; stopped: boolean }> {
  const { options } = today.reachable;
  if (!options.vitals) {
    const isBudgeted = Object.keys(options.budgets).length > 0;
    return {
      notes: isBudgeted ? ['`budgets` went unchecked, since `vitals` is off.'] : [],
      stopped: false,
    };
  }
  const notes: string[] = [];
  const listed = listedPages(today, notes);
  const paths = [
    ...new Set([
      ...listed,
      ...samplePages(today.snapshot, baseline?.snapshot, options.vitalsSample),
    ]),
  ];
  const sides = baseline?.reachable
    ? [today, { ...baseline, reachable: baseline.reachable }]
    : [today];
  const meter = await openMeter(sides, notes, signal);
  const failures: string[] = [];
  try {
    for (const [index, path] of paths.entries()) {
      onProgress?.(index, paths.length);
      const failure = await measurePage(path, sides, meter, signal);
      if (signal?.aborted) break;
      if (failure) failures.push(`The vitals of ${code(path)} could not be measured: ${failure}.`);
    }
  } finally {
    await meter.close();
  }
  // Budgets would pass for want of any figure.
  if (failures[0] && failures.length === paths.length) throw new AuditError(failures[0]);
  for (const { snapshot } of sides) snapshot.facts = [...snapshot.facts, 'vitals'];
  const stopped = signal?.aborted === true;
  if (stopped) notes.push('The run was stopped before all vitals were measured.');
  return { notes: [...notes, ...failures], stopped };
}

function listedPages({ snapshot, reachable: { options, mapping } }: Side, notes: string[]): Ref[] {
  return options.vitalsPages.flatMap((written) => {
    const path = mapping.pathOf(URL.canParse(written) ? written : written.replace(/^\/?/, '/'));
    const at = (ref: Ref | null | undefined): Snapshot['resources'][number] | undefined =>
      snapshot.resources.find((resource) => resource.path === ref);
    const page = at(at(path)?.location?.target) ?? at(path);
    if (page?.audited && isMeasurable(page)) return page.path;
    notes.push(`${code(written)} in \`vitals-pages\` is no audited page, so it was not measured.`);
    return [];
  });
}

async function openMeter(sides: Side[], notes: string[], signal?: AbortSignal): Promise<Meter> {
  const [
    {
      reachable: { options },
    },
  ] = sides as [Side];
  const key = pagespeedKeyOf(options);
  const isOpen = ({ snapshot: { site }, reachable }: Side): boolean =>
    (site.host === 'remote' || (site.host === 'loopback' && options.pagespeedUrl !== undefined)) &&
    !reachable.options.basicAuth &&
    Object.keys(reachable.options.headers).length === 0;
  if (key && sides.every(isOpen)) {
    const { PagespeedMeter } = await import('./pagespeed-meter.js');
    return new PagespeedMeter(options, key, signal);
  }
  if (key) notes.push('PageSpeed Insights reaches only public pages, so a browser measured these.');
  const { BrowserMeter } = await import('../browser/index.js');
  return new BrowserMeter(options, signal);
}

/** The sides take turns, each going first as often, so that a busy spell hits both alike. */
async function measurePage(
  path: Ref,
  sides: Side[],
  meter: Meter,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const turns = sides.map(({ snapshot, reachable }) => ({
    reachable,
    page: snapshot.resources.find((each) => each.path === path && isMeasurable(each)),
    readings: [] as Reading[],
    failures: [] as string[],
  }));
  for (let run = 0; run <= meter.runs; run++) {
    for (const { reachable, page, readings, failures } of run % 2 ? turns.toReversed() : turns) {
      // One failed load is made up for, and a second ends the tries.
      if (
        !page ||
        readings.length === meter.runs ||
        failures.length >= Math.min(2, meter.runs) ||
        signal?.aborted
      )
        continue;
      const reading = await meter.measure(reachable, path);
      if (typeof reading === 'string') failures.push(reading);
      else readings.push(reading);
    }
  }
  for (const { page, readings } of turns) if (page) page.vitals = combine(readings);
  return turns[0]?.page?.vitals ? undefined : turns[0]?.failures[0];
}

/** The elements named are those of the middle load, by the metric that they explain. */
function combine(readings: Reading[]): Vitals | undefined {
  const middle = (metric: 'lcp' | 'cls'): Reading | undefined =>
    readings.toSorted((a, b) => a.sample[metric] - b.sample[metric])[readings.length >> 1];
  const typical = middle('lcp');
  if (!typical) return undefined;
  const { sample, ...rest } = typical;
  return { ...rest, shifted: middle('cls')?.shifted, samples: readings.map((each) => each.sample) };
}
