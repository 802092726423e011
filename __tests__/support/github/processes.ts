import { fork, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { bundleDir, COMPILE_CACHE, node24 } from '../bundle.js';
import { later } from './cleanup.js';

interface Launch {
  cwd: string;
  env: Record<string, string>;
}

/** Runs the Action exactly as GitHub's runner does. */
export async function runInNewProcess(main: string, { cwd, env }: Launch) {
  const child = spawn(node24, [main], { cwd, env: { ...COMPILE_CACHE, ...env } });
  later(() => child.kill());
  const [stdout, stderr, [exitCode]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, exitCode };
}

const idle: ChildProcess[] = [];

/** Runs the Action in a process that has run it before, if one is free. */
export async function runInSharedProcess(launch: Launch) {
  const worker =
    idle.pop() ??
    fork(join(import.meta.dirname, 'action-worker.js'), [bundleDir], {
      execPath: node24,
      execArgv: [],
      env: COMPILE_CACHE,
    });
  const done = new AbortController();
  worker.send(launch);
  const [result] = await Promise.race([
    once(worker, 'message', done),
    once(worker, 'exit', done).then(([code]) => {
      throw new Error(`The Action crashed with exit code ${code}.`);
    }),
  ]).finally(() => done.abort());
  idle.push(worker);
  return result as { stdout: string; stderr: string; exitCode: number };
}
