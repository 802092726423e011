// The global setup builds the bundle for any test that imports this file.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { freshDir } from '../../scripts/bundle/fresh.js';
import { tempFolder } from './folder.js';
import { nodeBinary } from './node-versions.js';

export const projectRoot = join(import.meta.dirname, '../..');
export const bundleDir: string = freshDir;
export const actionEntry = join(bundleDir, 'index.js');
export const cliEntry = join(bundleDir, 'cli.js');
export const libraryEntry = join(bundleDir, 'library.js');

export const node20 = nodeBinary(20);
export const node24 = nodeBinary(24);

export interface CliOptions {
  /** By default, a new empty folder. */
  cwd?: string;
  /** The process gets these and no others, so no proxy or colour setting leaks in. */
  env?: Record<string, string>;
  node?: string;
}

export function startCli(args: string[], options: CliOptions = {}) {
  const { cwd = tempFolder(), env = {}, node = process.execPath } = options;
  const child = spawn(node, [cliEntry, ...args], { cwd, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const finished = Promise.all([
    text(child.stdout).catch(() => ''),
    text(child.stderr),
    once(child, 'close'),
  ]).then(([stdout, stderr, [exitCode]]) => ({ exitCode, stdout, stderr, cwd }));
  return { child, finished };
}

/** Every process starts the same bundle, and compiling it is much of a short run. */
export const COMPILE_CACHE = { NODE_COMPILE_CACHE: join(bundleDir, '../compile-cache') };

/** It uses Node 24, which has a compile cache. The package's tests run the CLI on Node 20 too. */
export function runCli(args: string[], options: CliOptions = {}) {
  const env = { ...COMPILE_CACHE, ...options.env };
  return startCli(args, { node: node24, ...options, env }).finished;
}
