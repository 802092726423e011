import { gunzipSync, gzipSync } from 'node:zlib';
import { gradeOf } from '../../compare/score.js';
import type { Report } from '../../types/report.js';
import type { MonitorSettings, Run } from '../monitors/schema.js';
import type { Database } from './database.js';

export const KEPT_RUNS = 200;

export interface StoredMonitor {
  id: string;
  settings: MonitorSettings;
  /** The last status that was delivered to the monitor's webhook. */
  alertedStatus: 'passing' | 'failing';
}

export interface NewRun {
  time: string;
  reasons: string[];
  report?: Report;
  snapshot?: Buffer;
}

export class MonitorStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  all(): StoredMonitor[] {
    return this.#select('ORDER BY rowid');
  }

  get(id: string): StoredMonitor | undefined {
    return this.#select('WHERE id = ?', id)[0];
  }

  save(id: string, settings: MonitorSettings): void {
    this.#db.run(
      'INSERT INTO monitors (id, settings) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET settings = excluded.settings',
      id,
      JSON.stringify(settings),
    );
  }

  remove(id: string): void {
    this.#db.run('DELETE FROM monitors WHERE id = ?', id);
  }

  /** Returns the baseline snapshot for the next run. */
  reference(id: string): Buffer | undefined {
    const stored = this.#db.one<{ reference: ArrayBuffer | null }>(
      'SELECT reference FROM monitors WHERE id = ?',
      id,
    )?.reference;
    return stored ? Buffer.from(stored) : undefined;
  }

  acceptLatest(id: string): void {
    this.#db.run(
      'UPDATE monitors SET reference = coalesce(latest, reference), latest = NULL WHERE id = ?',
      id,
    );
  }

  forgetSnapshots(id: string): void {
    this.#db.run('UPDATE monitors SET reference = NULL, latest = NULL WHERE id = ?', id);
  }

  /**
   * A failing run does not replace the baseline. Otherwise the next run would pass, although the
   * site is still broken.
   */
  addRun(id: string, { time, reasons, report, snapshot }: NewRun): number {
    const packed = report ? gzipSync(JSON.stringify(report)) : null;
    return this.#db.atomically(() => {
      const run = this.#db.run(
        'INSERT INTO runs (monitor, time, score, reasons, report) VALUES (?, ?, ?, ?, ?)',
        id,
        time,
        report?.score ?? null,
        JSON.stringify(reasons),
        packed,
      );
      if (snapshot) this.#db.run('UPDATE monitors SET latest = ? WHERE id = ?', snapshot, id);
      if (snapshot && (reasons.length === 0 || !report?.baseline)) this.acceptLatest(id);
      this.#db.run(
        'DELETE FROM runs WHERE monitor = ? AND id NOT IN (SELECT id FROM runs WHERE monitor = ? ORDER BY id DESC LIMIT ?)',
        id,
        id,
        KEPT_RUNS,
      );
      return run;
    });
  }

  setAlertedStatus(id: string, status: StoredMonitor['alertedStatus']): void {
    this.#db.run('UPDATE monitors SET told = ? WHERE id = ?', status, id);
  }

  setAlertError(run: number, error: string): void {
    this.#db.run('UPDATE runs SET alert_error = ? WHERE id = ?', error, run);
  }

  /** Newest first. */
  runs(id: string, limit = KEPT_RUNS): Run[] {
    type Row = Pick<Run, 'id' | 'timestamp' | 'score' | 'change' | 'alert_error'> & {
      reasons: string;
    };
    const sql = `SELECT id, time AS timestamp, score, reasons, alert_error, score - (
        SELECT score FROM runs AS old WHERE monitor = runs.monitor AND id < runs.id AND score IS NOT NULL ORDER BY id DESC LIMIT 1
      ) AS change FROM runs WHERE monitor = ? ORDER BY id DESC LIMIT ?`;
    return this.#db.all<Row>(sql, id, limit).map((row) => ({
      ...row,
      grade: row.score === null ? null : gradeOf(row.score),
      reasons: JSON.parse(row.reasons) as string[],
    }));
  }

  report(run: string): Report | undefined {
    const packed = this.#db.one<{ report: ArrayBuffer | null }>(
      'SELECT report FROM runs WHERE id = ?',
      run,
    )?.report;
    return packed ? (JSON.parse(gunzipSync(packed).toString()) as Report) : undefined;
  }

  #select(clause: string, ...values: string[]): StoredMonitor[] {
    return this.#db
      .all<Omit<StoredMonitor, 'settings'> & { settings: string }>(
        `SELECT id, settings, told AS alertedStatus FROM monitors ${clause}`,
        ...values,
      )
      .map((row) => ({ ...row, settings: JSON.parse(row.settings) as MonitorSettings }));
  }
}
