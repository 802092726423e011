// `npm run test:hosts` compares crawlgate with Cloudflare's and Netlify's own code, on a newer Node.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { newerNode } from './peers.js';

const vitest = join(import.meta.dirname, '../node_modules/vitest/vitest.mjs');
const args = [vitest, 'run', '--mode', 'hosts', ...process.argv.slice(2)];
process.exitCode = spawnSync(newerNode(), args, { stdio: 'inherit' }).status ?? 1;
