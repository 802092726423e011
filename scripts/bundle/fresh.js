import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from './root.js';

const INPUTS = [
  'src',
  'scripts/bundle',
  'scripts/bundle.js',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];

export const freshDir = join(root, '.build/dist');

/** Every file at or below the path, sorted. */
export function filesIn(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** A build has this file. It holds the hash of the sources that the build was made from. */
export const STAMP = 'sources.sha256';

export function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap((input) => filesIn(join(root, input)))) {
    hash.update(`\0${relative(root, file).replaceAll(sep, '/')}\0`).update(readFileSync(file));
  }
  return `${hash.digest('hex')}\n`;
}

export function buildFresh() {
  execFileSync(process.execPath, [join(root, 'scripts/bundle.js'), freshDir], { stdio: 'inherit' });
}

/**
 * Makes `freshDir` a build of the current sources. It copies dist/ if that is one, which saves half
 * a minute. `npm run check-dist` checks that dist/ really is what its sources build.
 */
export function ensureFresh() {
  const hash = hashOfSources();
  const isCurrent = (folder) =>
    existsSync(join(folder, STAMP)) && readFileSync(join(folder, STAMP), 'utf8') === hash;
  if (isCurrent(freshDir)) return;
  if (!isCurrent(join(root, 'dist'))) return buildFresh();
  rmSync(freshDir, { recursive: true, force: true });
  cpSync(join(root, 'dist'), freshDir, { recursive: true });
}
