import { gradeOf } from '../../compare/score.js';
import type { HistoryPoint } from '../api/schemas.js';
import { daysAgo, type Database } from './database.js';

const KEPT_DAYS = 400;

/** Stores the score of every audit, by URL. */
export class History {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  add(url: string, time: string, score: number): void {
    this.#db.run('INSERT INTO history VALUES (?, ?, ?)', url, time, score);
  }

  /** Returns the latest `limit` scores, oldest first. */
  series(url: string, limit: number): HistoryPoint[] {
    return this.#db
      .all<{ time: string; score: number }>(
        'SELECT time, score FROM history WHERE url = ? ORDER BY time DESC, rowid DESC LIMIT ?',
        url,
        limit,
      )
      .map(({ time, score }) => ({ timestamp: time, score, grade: gradeOf(score) }))
      .reverse();
  }

  prune(): void {
    this.#db.run('DELETE FROM history WHERE time < ?', daysAgo(KEPT_DAYS));
  }
}
