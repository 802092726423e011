import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './root.js';

const INPUTS = ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const stamp = join(root, '.build/sources.sha256');

export const freshDir = join(root, '.build/dist');

/** Every file at or below the path, sorted. */
export function filesIn(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Builds the current sources into `freshDir`, unless that build is already up to date. */
export function buildFresh() {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap((input) => filesIn(join(root, input)))) {
    hash.update(`\0${relative(root, file)}\0`).update(readFileSync(file));
  }
  const sources = hash.digest('hex');
  if (existsSync(freshDir) && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;

  rmSync(stamp, { force: true });
  execFileSync(process.execPath, [join(root, 'scripts/bundle.js'), freshDir], { stdio: 'inherit' });
  writeFileSync(stamp, sources);
}
