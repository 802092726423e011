// Fails unless dist/ holds exactly the files of a fresh build, byte for byte.

import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildFresh, filesIn, freshDir } from './bundle/fresh.js';
import { root } from './bundle/root.js';

const dist = join(root, 'dist');

function faultOf(name) {
  const [committed, fresh] = [join(dist, name), join(freshDir, name)];
  if (!existsSync(committed)) return [`dist/${name} is missing`];
  if (!existsSync(fresh)) return [`dist/${name} is left over`];
  return readFileSync(committed).equals(readFileSync(fresh)) ? [] : [`dist/${name} is out of date`];
}

buildFresh();
const names = [dist, freshDir].flatMap((dir) => filesIn(dir).map((file) => relative(dir, file)));
const faults = [...new Set(names)].flatMap(faultOf);
if (faults.length > 0) {
  console.error(`${faults.join('\n')}\nRun \`npm run bundle\` and commit dist/.`);
  process.exitCode = 1;
}
