// Audits the example site against its earlier version. This script must work without any installed
// packages.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const GATE_FAILED = 1;
const args = ['audit', 'examples/after', '--baseline', 'examples/before', ...process.argv.slice(2)];
const cwd = fileURLToPath(new URL('..', import.meta.url));

// Check that dist/ loads. A missing file would also exit with 1, and look like a failed gate.
await import('../dist/library.js');

console.log(`$ crawlgate ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, ['dist/cli.js', ...args], { cwd, stdio: 'inherit' });
if (status === GATE_FAILED) {
  console.log('\nThe example breaks these on purpose. In CI, exit code 1 would fail the check.');
} else {
  process.exitCode = status ?? 2;
}
