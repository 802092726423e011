// Usage: npm run bench [-- manual latency scale size render vitals logs server]. Measures dist/, or the folder in BENCH_DIST.

import { cpus, totalmem } from 'node:os';
import { render, vitals } from './bench/browser-measures.js';
import { logs } from './bench/log-measure.js';
import { server } from './bench/server-measure.js';
import { latency, manual, scale, size } from './bench/measures.js';

const MEASURES = { manual, latency, scale, size, render, vitals, logs, server };
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in MEASURES));
if (unknown) {
  console.error(`There is no measure ${unknown}; use ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
for (const name of asked.length > 0 ? asked : Object.keys(MEASURES)) {
  console.log(`\n## ${name}`);
  for (const line of await MEASURES[name]()) console.log(line);
}
