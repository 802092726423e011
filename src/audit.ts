import { acceptRegressions } from './compare/accept.js';
import { assess } from './compare/assess.js';
import { withDeadline } from './config/deadline.js';
import { buildReport } from './report/build.js';
import { readTraffic } from './compare/traffic.js';
import { detectProject } from './config/project.js';
import { confirmOnProduction } from './confirm.js';
import type { Options } from './config/types.js';
import { crawl, type CrawlContext } from './crawl/crawl.js';
import { assertBrowserAtHand, measureVitals } from './crawl/vitals/plan.js';
import type { Source } from './crawl/sources/source.js';
import { readRedirectMap, readTargets } from './crawl/targets/targets.js';
import { writeWithModel } from './fix/model/write.js';
import { locateSources, type Repository, type Suggestion } from './fix/source/locate.js';
import { loadBaseline, type Baseline } from './baseline.js';
import type { Report } from './report/types.js';
import { loadRules } from './rules/custom.js';
import { RuleBook } from './rules/settings.js';
import { describeShard, inheritFromShards, readShards, withoutGate } from './shards.js';
import type { Snapshot } from './snapshot/types.js';

export interface Progress {
  done: number;
  total: number;
  side: 'baseline' | 'site' | 'vitals';
}

/** What a front adds to the user's options. */
export interface AuditContext {
  onProgress?: (progress: Progress) => void;
  /** Aborting it ends the audit with a partial report. */
  signal?: AbortSignal;
  commit?: string | null;
  /** Used in place of the `baseline` option. */
  baseline?: Baseline;
  /** Used in place of the `merge` option. */
  shards?: Snapshot[];
  notes?: string[];
  /** A reason to accept every regression of this run. */
  acceptAll?: string;
  repository?: Repository;
  /** The site is someone else's, so its robots.txt holds without exception. */
  guest?: boolean;
  /** Only the URL named is wanted: nothing that it points at is requested, and it is scored whatever it says. */
  alone?: boolean;
  /** Used in place of the network or the directory. */
  source?: Source;
}

/** The whole pipeline. Throws an AuditError when no audit can be made. */
export async function runAudit(
  given: Options,
  context: AuditContext = {},
): Promise<{ report: Report; snapshot: Snapshot; suggestions: Suggestion[] }> {
  const startedAt = performance.now();
  const shards = context.shards ?? (await readShards(given.merge));
  const shard = describeShard(given);
  const options = shard ? withoutGate(given) : inheritFromShards(given, shards);
  const signal = withDeadline(context.signal, options.maxTime);
  const progressOf = (side: Progress['side']) => (done: number, total: number) =>
    context.onProgress?.({ done, total, side });
  const book = new RuleBook(await loadRules(options.customRules), options);
  assertBrowserAtHand(options);
  const targets = await readTargets(options);
  const map = options.redirects && !shard ? await readRedirectMap(options.redirects) : [];
  const traffic = options.traffic ? await readTraffic(options.traffic) : undefined;
  const project = options.source ? detectProject(options.source) : undefined;
  const shared: CrawlContext = { signal, externalAnswers: new Map() };

  const baseline =
    context.baseline ??
    (await loadBaseline(options, targets, { ...shared, onProgress: progressOf('baseline') }));
  const { snapshot, requests, notes, reachable, redirectMap } = await crawl(targets, options, {
    baseline: baseline?.snapshot,
    commit: context.commit,
    shard,
    shards,
    redirectMap: map,
    guest: context.guest,
    alone: context.alone,
    source: context.source,
    ...shared,
    onProgress: progressOf('site'),
  });
  const vitals = await measureVitals({ snapshot, reachable }, baseline, {
    signal,
    onProgress: progressOf('vitals'),
  });
  notes.push(...vitals.notes);
  const partial =
    shard !== undefined ||
    vitals.stopped ||
    snapshot.resources.some(({ failure }) => failure === 'stopped');

  const assessment = assess(
    snapshot,
    shard ? undefined : baseline?.snapshot,
    book,
    options,
    redirectMap,
  );
  if (options.confirmOnProduction)
    notes.push(...(await confirmOnProduction(assessment, book, options, signal)));
  if (context.acceptAll !== undefined)
    notes.push(...acceptRegressions(assessment.findings, context.acceptAll));

  const suggestions = await locateSources(assessment, options, context.repository);
  notes.push(...(await writeWithModel(assessment, book, options, signal)));

  const seconds = Math.round(performance.now() - startedAt) / 1000;
  const report = buildReport(assessment, book, options, {
    baselineSource: baseline?.source ?? '',
    cautions: baseline?.cautions,
    interrupted: partial && !shard && context.signal?.aborted,
    project,
    traffic,
    stats: { requests, seconds, partial },
    notes: [...(context.notes ?? []), ...notes],
  });
  return { report, snapshot: { ...snapshot, history: report.history }, suggestions };
}
