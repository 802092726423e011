/**
 * The database's `user_version` is the number of migrations that were applied to it. Add new
 * migrations at the end, and never change an existing one.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE history (url TEXT NOT NULL, time TEXT NOT NULL, score INTEGER NOT NULL);
  CREATE INDEX history_by_url ON history (url, time);

  CREATE TABLE jobs (
    id TEXT PRIMARY KEY, status TEXT NOT NULL, concurrency INTEGER NOT NULL, min_score REAL NOT NULL,
    created TEXT NOT NULL, finished TEXT, error TEXT
  );
  CREATE TABLE job_urls (
    job TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE, position INTEGER NOT NULL, url TEXT NOT NULL,
    result TEXT, PRIMARY KEY (job, position)
  );
  CREATE INDEX job_urls_left ON job_urls (job) WHERE result IS NULL;

  CREATE TABLE monitors (
    id TEXT PRIMARY KEY, settings TEXT NOT NULL, told TEXT NOT NULL DEFAULT 'passing',
    reference BLOB, latest BLOB
  );
  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT, monitor TEXT NOT NULL REFERENCES monitors ON DELETE CASCADE,
    time TEXT NOT NULL, score INTEGER, reasons TEXT NOT NULL, alert_error TEXT, report BLOB
  );
  CREATE INDEX runs_by_monitor ON runs (monitor, id);`,
];
