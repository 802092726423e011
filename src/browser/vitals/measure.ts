import type { CrawledSite } from '../../crawl/rendering.js';
import type { Resource, Snapshot, Vitals } from '../../snapshot/types.js';
import type { Options } from '../../types/options.js';
import type { Ref } from '../../url/ref.js';
import { followStoredRedirects } from '../../url/stored-redirects.js';
import { AuditError } from '../../util/errors.js';
import { code } from '../../util/words.js';
import { findBrowser } from '../find.js';
import type { Meter, Reading } from './meter.js';
import { isMeasurable, samplePages } from './sample.js';

interface Side {
  snapshot: Snapshot;
  crawled: CrawledSite;
}

interface Context {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export function pagespeedKeyOf({ pagespeedKey }: Options): string | undefined {
  return pagespeedKey ?? (process.env.CRAWLGATE_PAGESPEED_KEY || undefined);
}

/** So that a missing browser ends the run before the crawl, and not after it. */
export function assertBrowserAvailable(options: Options): void {
  if (options.render !== 'never' || (options.vitals && !pagespeedKeyOf(options)))
    findBrowser(options.browser);
}

/** Returns the snapshots with vitals on the sampled pages. The baseline is measured only if it is live. */
export async function measureVitals(
  today: Side,
  baseline: { snapshot: Snapshot; crawled?: CrawledSite } | undefined,
  { signal, onProgress }: Context,
): Promise<{
  snapshot: Snapshot;
  baseline: Snapshot | undefined;
  notes: string[];
  stopped: boolean;
}> {
  const { options } = today.crawled;
  if (!options.vitals) {
    const isBudgeted = Object.keys(options.budgets).length > 0;
    return {
      snapshot: today.snapshot,
      baseline: baseline?.snapshot,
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
  const sides = baseline?.crawled ? [today, { ...baseline, crawled: baseline.crawled }] : [today];
  const meter = await openMeter(sides, notes, signal);
  const failures: string[] = [];
  const measured = new Map<Resource, Vitals>();
  try {
    for (const [index, path] of paths.entries()) {
      onProgress?.(index, paths.length);
      const { results, failure } = await measurePage(path, sides, meter, signal);
      for (const [page, vitals] of results) measured.set(page, vitals);
      if (signal?.aborted) break;
      if (failure) failures.push(`The vitals of ${code(path)} could not be measured: ${failure}.`);
    }
  } finally {
    await meter.close();
  }
  // Budgets would pass for want of any figure.
  if (failures[0] && failures.length === paths.length) throw new AuditError(failures[0]);
  const withVitals = (snapshot: Snapshot): Snapshot => ({
    ...snapshot,
    facts: [...snapshot.facts, 'vitals'],
    resources: snapshot.resources.map((page) =>
      measured.has(page) ? { ...page, vitals: measured.get(page) } : page,
    ),
  });
  const stopped = signal?.aborted === true;
  if (stopped) notes.push('The run was stopped before all vitals were measured.');
  return {
    snapshot: withVitals(today.snapshot),
    baseline: baseline?.crawled ? withVitals(baseline.snapshot) : baseline?.snapshot,
    notes: [...notes, ...failures],
    stopped,
  };
}

function listedPages({ snapshot, crawled: { options, mapping } }: Side, notes: string[]): Ref[] {
  return options.vitalsPages.flatMap((written) => {
    const path = mapping.pathOf(URL.canParse(written) ? written : written.replace(/^\/?/, '/'));
    const page = followStoredRedirects(
      path,
      (ref) => snapshot.resources.find((resource) => resource.path === ref),
      ({ location }) => location?.target,
    ).end;
    if (page?.audited && isMeasurable(page)) return page.path;
    notes.push(`${code(written)} in \`vitals-pages\` is no audited page, so it was not measured.`);
    return [];
  });
}

async function openMeter(sides: Side[], notes: string[], signal?: AbortSignal): Promise<Meter> {
  const [
    {
      crawled: { options },
    },
  ] = sides as [Side];
  const key = pagespeedKeyOf(options);
  const isOpen = ({ snapshot: { site }, crawled }: Side): boolean =>
    (site.host === 'remote' || (site.host === 'loopback' && options.pagespeedUrl !== undefined)) &&
    !crawled.options.basicAuth &&
    Object.keys(crawled.options.headers).length === 0;
  if (key && sides.every(isOpen)) {
    const { PagespeedMeter } = await import('./pagespeed-meter.js');
    return new PagespeedMeter(options, key, signal);
  }
  if (key) notes.push('PageSpeed Insights reaches only public pages, so a browser measured these.');
  const { BrowserMeter } = await import('../index.js');
  return new BrowserMeter(options, signal);
}

/** The sides take turns, each going first as often, so that a busy spell hits both alike. */
async function measurePage(
  path: Ref,
  sides: Side[],
  meter: Meter,
  signal?: AbortSignal,
): Promise<{ results: Map<Resource, Vitals>; failure: string | undefined }> {
  const turns = sides.map(({ snapshot, crawled }) => ({
    crawled,
    page: snapshot.resources.find((each) => each.path === path && isMeasurable(each)),
    readings: [] as Reading[],
    failures: [] as string[],
  }));
  for (let run = 0; run <= meter.runs; run++) {
    for (const { crawled, page, readings, failures } of run % 2 ? turns.toReversed() : turns) {
      // One failed load is made up for, and a second ends the tries.
      if (
        !page ||
        readings.length === meter.runs ||
        failures.length >= Math.min(2, meter.runs) ||
        signal?.aborted
      )
        continue;
      const reading = await meter.measure(crawled, path);
      if (typeof reading === 'string') failures.push(reading);
      else readings.push(reading);
    }
  }
  const results = new Map<Resource, Vitals>();
  for (const { page, readings } of turns) {
    const vitals = combine(readings);
    if (page && vitals) results.set(page, vitals);
  }
  return { results, failure: turns[0]?.readings.length ? undefined : turns[0]?.failures[0] };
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
