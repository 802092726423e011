import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { messageOf } from '../../util/errors.js';
import type { BulkRequest, Job, Outcome } from '../api/schemas.js';
import { HttpError, logInternalError } from '../errors.js';
import { daysAgo, type Database } from '../store/database.js';
import type { Auditor } from './auditor.js';
import { summarize } from './bulk.js';

const CONCURRENCY = 2;
const MAX_UNFINISHED = 20;
const KEPT_DAYS = 7;

interface Row {
  id: string;
  status: Job['status'];
  concurrency: number;
  min_score: number;
  error: string | null;
}

/**
 * Audits long lists of pages in the background. Each result is stored at once, so an interrupted
 * job resumes where it stopped.
 */
export class Jobs {
  readonly #db: Database;
  readonly #auditor: Auditor;
  readonly #stopping: AbortSignal;
  readonly #limit = pLimit(CONCURRENCY);

  constructor(db: Database, auditor: Auditor, stopping: AbortSignal) {
    this.#db = db;
    this.#auditor = auditor;
    this.#stopping = stopping;
  }

  resume(): void {
    for (const { id } of this.#db.all<Row>(
      'SELECT id FROM jobs WHERE finished IS NULL ORDER BY created',
    ))
      this.#enqueue(id);
  }

  accept({ urls, concurrency, min_score: minScore }: BulkRequest): string {
    if (this.#limit.activeCount + this.#limit.pendingCount >= MAX_UNFINISHED)
      throw new HttpError(
        429,
        `${MAX_UNFINISHED} jobs are unfinished; try again when one has ended.`,
      );
    const id = randomUUID();
    this.#db.atomically(() => {
      this.#db.run(
        `INSERT INTO jobs (id, status, concurrency, min_score, created) VALUES (?, 'pending', ?, ?, ?)`,
        id,
        concurrency,
        minScore,
        new Date().toISOString(),
      );
      this.#db.run(
        'INSERT INTO job_urls (job, position, url) SELECT ?, key, value FROM json_each(?)',
        id,
        JSON.stringify(urls),
      );
    });
    this.#enqueue(id);
    return id;
  }

  get(id: string): Job | undefined {
    const job = this.#row(id);
    if (!job) return undefined;
    const count = (condition: string): number =>
      this.#db.one<{ n: number }>(
        `SELECT count(*) AS n FROM job_urls WHERE job = ? ${condition}`,
        id,
      )?.n ?? 0;
    const total = count('');
    const results = (): Outcome[] =>
      this.#db
        .all<{ result: string }>('SELECT result FROM job_urls WHERE job = ? ORDER BY position', id)
        .map(({ result }) => JSON.parse(result) as Outcome);
    return {
      job_id: id,
      status: job.status,
      progress: { done: total - count('AND result IS NULL'), total },
      result: job.status === 'completed' ? summarize(results(), job.min_score) : null,
      ...(job.error !== null && { error: job.error }),
    };
  }

  prune(): void {
    this.#db.run('DELETE FROM jobs WHERE finished < ?', daysAgo(KEPT_DAYS));
  }

  #row(id: string): Row | undefined {
    return this.#db.one<Row>('SELECT * FROM jobs WHERE id = ?', id);
  }

  #enqueue(id: string): void {
    const finish = (status: Job['status'], error: string | null): void => {
      if (!this.#stopping.aborted)
        this.#db.run(
          'UPDATE jobs SET status = ?, error = ?, finished = ? WHERE id = ?',
          status,
          error,
          new Date().toISOString(),
          id,
        );
    };
    this.#limit(() => this.#work(id))
      .then(
        () => finish('completed', null),
        (error: unknown) => finish('failed', messageOf(error)),
      )
      .catch(logInternalError);
  }

  async #work(id: string): Promise<void> {
    this.#stopping.throwIfAborted();
    this.#db.run(`UPDATE jobs SET status = 'running' WHERE id = ?`, id);
    const left = this.#db.all<{ position: number; url: string }>(
      'SELECT position, url FROM job_urls WHERE job = ? AND result IS NULL ORDER BY position',
      id,
    );
    await pLimit(this.#row(id)?.concurrency ?? 1).map(left, async ({ position, url }) => {
      const result = this.#stopping.aborted ? undefined : await this.#auditor.outcome(url);
      // If the server is shutting down, store nothing, so the page is audited after the restart.
      if (!this.#stopping.aborted)
        this.#db.run(
          'UPDATE job_urls SET result = ? WHERE job = ? AND position = ?',
          JSON.stringify(result),
          id,
          position,
        );
    });
  }
}
