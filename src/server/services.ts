import { setMaxListeners } from 'node:events';
import { Auditor } from './audits/auditor.js';
import { Engine } from './audits/engine.js';
import { Jobs } from './audits/jobs.js';
import { logInternalError } from './errors.js';
import { Monitors } from './monitors/monitors.js';
import { openNetwork } from './network.js';
import type { ServerSettings } from './settings.js';
import { lockDatabase, Database } from './store/database.js';
import { History } from './store/history.js';
import { MonitorStore } from './store/monitors.js';

const PRUNE_EVERY_MS = 6 * 3_600_000;

export interface Services {
  auditor: Auditor;
  history: History;
  jobs: Jobs;
  monitors: Monitors;
  /** Resumes unfinished jobs, and starts the monitors' schedules. */
  start(): void;
  close(): Promise<void>;
}

export async function openServices({ db: file, allowPrivate }: ServerSettings): Promise<Services> {
  const db = await Database.open(file);
  const release = await lockDatabase(file);
  const network = await openNetwork(allowPrivate);
  const controller = new AbortController();
  const stopping = controller.signal;
  setMaxListeners(0, stopping);
  const engine = new Engine(network);
  const history = new History(db);
  const auditor = new Auditor(engine, history, stopping);
  const jobs = new Jobs(db, auditor, stopping);
  const monitors = new Monitors({
    store: new MonitorStore(db),
    engine,
    history,
    network,
    stopping,
  });
  const prune = (): void => {
    try {
      history.prune();
      jobs.prune();
    } catch (error) {
      logInternalError(error);
    }
  };
  const pruning = setInterval(prune, PRUNE_EVERY_MS);
  return {
    auditor,
    history,
    jobs,
    monitors,
    start() {
      prune();
      jobs.resume();
      monitors.resume();
    },
    async close() {
      controller.abort();
      clearInterval(pruning);
      await network.destroy();
      db.close();
      release();
    },
  };
}
