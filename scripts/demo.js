// Audits the example site against its earlier version. It must run with no package installed.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const GATE_FAILED = 1;
const args = ['audit', 'examples/after', '--baseline', 'examples/before', ...process.argv.slice(2)];
const cwd = fileURLToPath(new URL('..', import.meta.url));

// A missing entry would exit 1 too, and pass for a failed gate.
await import('../dist/library.js');

console.log(`$ crawlgate ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, ['dist/cli.js', ...args], { cwd, stdio: 'inherit' });
if (status === GATE_FAILED) {
  console.log('\nThe example breaks these on purpose. In CI, exit code 1 would fail the check.');
} else {
  process.exitCode = status ?? 2;
}
