import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Cron } from 'croner';
import pLimit from 'p-limit';
import type { Dispatcher } from 'undici';
import * as phrases from '../../report/phrases.js';
import { decodeSnapshot, encodeSnapshot } from '../../snapshot/codec.js';
import type { Report } from '../../types/report.js';
import { AuditError } from '../../util/errors.js';
import type { Engine } from '../audits/engine.js';
import { found, HttpError, logInternalError } from '../errors.js';
import type { History } from '../store/history.js';
import type { MonitorStore, NewRun, StoredMonitor } from '../store/monitors.js';
import { sendAlert } from './alert.js';
import type { Monitor, MonitorSettings } from './schema.js';

const CONCURRENCY = 2;
const NAMED_CAUSES = 2;
const MAX_MONITORS = 500;

interface Dependencies {
  store: MonitorStore;
  engine: Engine;
  history: History;
  network: Dispatcher;
  stopping: AbortSignal;
}

/**
 * Runs monitors on their schedules. Emits `change` whenever a monitor's settings or state change.
 */
export class Monitors extends EventEmitter<{ change: [] }> {
  readonly store: MonitorStore;
  readonly #dependencies: Dependencies;
  readonly #timers = new Map<string, Cron>();
  readonly #running = new Set<string>();
  readonly #limit = pLimit(CONCURRENCY);

  constructor(dependencies: Dependencies) {
    super();
    this.setMaxListeners(0);
    this.#dependencies = dependencies;
    this.store = dependencies.store;
    dependencies.stopping.addEventListener('abort', () =>
      this.#timers.forEach((timer) => timer.stop()),
    );
  }

  resume(): void {
    for (const { id, settings } of this.store.all()) this.#schedule(id, settings);
  }

  list(tag?: string): Monitor[] {
    return this.store
      .all()
      .filter(({ settings }) => !tag || settings.tags.includes(tag))
      .map((stored) => this.#view(stored));
  }

  get(id: string): Monitor {
    return this.#view(found(this.store.get(id), 'monitor'));
  }

  add(settings: MonitorSettings): Monitor {
    if (this.#timers.size >= MAX_MONITORS)
      throw new HttpError(429, `The limit of ${MAX_MONITORS} monitors has been reached.`);
    const id = randomUUID();
    this.#save(id, settings);
    return this.runNow(id);
  }

  change(id: string, settings: MonitorSettings): Monitor {
    const { settings: old } = found(this.store.get(id), 'monitor');
    this.#save(id, { ...settings, webhook: settings.webhook ?? old.webhook });
    if (!isSameTarget(old, settings)) this.store.forgetSnapshots(id);
    return this.get(id);
  }

  remove(id: string): void {
    this.store.remove(this.get(id).id);
    this.#timers.get(id)?.stop();
    this.#timers.delete(id);
    this.emit('change');
  }

  runNow(id: string): Monitor {
    this.#assertNotRunning(id);
    this.#start(id);
    return this.get(id);
  }

  accept(id: string): Monitor {
    this.#assertNotRunning(id);
    this.store.acceptLatest(id);
    return this.runNow(id);
  }

  #assertNotRunning(id: string): void {
    if (this.get(id).running) throw new HttpError(409, 'The monitor is running already.');
  }

  #save(id: string, given: MonitorSettings): void {
    const alert = given.alert ?? (given.webhook ? 'webhook' : 'none');
    if (alert === 'webhook' && !given.webhook)
      throw new HttpError(422, 'webhook is required for an alert.', 'webhook');
    this.store.save(id, {
      ...given,
      alert,
      webhook: alert === 'webhook' ? given.webhook : undefined,
    });
    this.#schedule(id, given);
    this.emit('change');
  }

  #schedule(id: string, { schedule }: MonitorSettings): void {
    this.#timers.get(id)?.stop();
    this.#timers.set(id, new Cron(schedule, { timezone: 'UTC' }, () => this.#start(id)));
  }

  #view({ id, settings: { webhook, ...shown } }: StoredMonitor): Monitor {
    const [last = null] = this.store.runs(id, 1);
    return {
      id,
      ...shown,
      status: !last ? 'new' : last.reasons.length > 0 ? 'failing' : 'passing',
      running: this.#running.has(id),
      next_run: this.#timers.get(id)?.nextRun()?.toISOString() ?? null,
      last_run: last,
    };
  }

  /** A scheduled run is skipped if the previous run has not finished. */
  #start(id: string): void {
    if (this.#running.has(id)) return;
    this.#running.add(id);
    this.emit('change');
    void this.#limit(() => this.#run(id))
      .catch(logInternalError)
      .finally(() => {
        this.#running.delete(id);
        this.emit('change');
      });
  }

  async #run(id: string): Promise<void> {
    const { history, network, stopping } = this.#dependencies;
    const started = stopping.aborted ? undefined : this.store.get(id);
    const result = started && (await this.#audit(started));
    // The monitor may have been changed or deleted during the audit.
    const stored = stopping.aborted ? undefined : this.store.get(id);
    if (!result || !stored || !isSameTarget(started.settings, stored.settings)) return;
    const runId = this.store.addRun(id, result);
    if (result.report) history.add(stored.settings.url, result.time, result.report.score);

    const monitor = this.get(id);
    const { webhook } = stored.settings;
    if (!webhook || !monitor.last_run || monitor.status === stored.alertedStatus) return;
    const alertError = await sendAlert(webhook, network, monitor, monitor.last_run);
    if (stopping.aborted) return;
    // If the alert was not delivered, the next run sends it again.
    if (alertError) this.store.setAlertError(runId, alertError);
    else this.store.setAlertedStatus(id, monitor.status === 'failing' ? 'failing' : 'passing');
  }

  async #audit({ id, settings }: StoredMonitor): Promise<NewRun> {
    const {
      url,
      scope,
      max_pages: maxPages,
      min_score: minScore,
      max_score_drop: maxScoreDrop,
      fail_on: failOn,
    } = settings;
    const time = new Date().toISOString();
    try {
      const reference = this.store.reference(id);
      const source = this.get(id).status === 'failing' ? 'the last good run' : 'the last run';
      const baseline = reference && {
        snapshot: decodeSnapshot(reference, 'of the last run'),
        source,
      };
      const context = { baseline, signal: this.#dependencies.stopping };
      const { report, snapshot } = await this.#dependencies.engine.audit(
        url,
        scope,
        { maxPages, minScore, maxScoreDrop, failOn },
        context,
      );
      return { time, reasons: reasonsOf(report), report, snapshot: await encodeSnapshot(snapshot) };
    } catch (error) {
      if (error instanceof AuditError) return { time, reasons: [error.message] };
      logInternalError(error);
      return { time, reasons: ['An internal error stopped this run.'] };
    }
  }
}

/**
 * Returns the reasons why a run failed. It names the regressions instead of counting them, and it
 * writes thresholds with their monitor names, such as `min_score`.
 */
function reasonsOf(report: Report): string[] {
  const { reasons, reasonKinds = [] } = report;
  const causes = reasonKinds.includes('new-findings') ? phrases.regressions(report) : [];
  return [
    ...causes.slice(0, NAMED_CAUSES).map((cause) => `${cause.title}: ${phrases.whereOf(cause)}.`),
    ...(causes.length > NAMED_CAUSES
      ? [`The report has ${causes.length - NAMED_CAUSES} more.`]
      : []),
    ...reasonKinds.flatMap((kind, index) =>
      kind === 'new-findings'
        ? []
        : (reasons[index]?.replace(`\`${kind}\``, `\`${kind.replaceAll('-', '_')}\``) ?? []),
    ),
  ];
}

function isSameTarget(a: MonitorSettings, b: MonitorSettings): boolean {
  return a.url === b.url && a.scope === b.scope;
}
