// Node's binaries are npm packages. As devDependencies they would take the place of `node` in npm
// scripts and fail to install on other systems, so the one that is lacking goes into a cache.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const VERSIONS = { 20: '20.19.0', 24: '24.23.0' };
type Major = keyof typeof VERSIONS;

const { platform, arch } = process;
const cache = join(import.meta.dirname, '../../node_modules/.cache');
const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
const name = `${prefix}-${platform === 'win32' ? 'win' : platform}-${arch}`;
const folderOf = (major: Major) => join(cache, `${name}-${VERSIONS[major]}`);

export function nodeBinary(major: Major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const binary = platform === 'win32' ? 'node.exe' : 'node';
  return join(folderOf(major), 'node_modules', name, 'bin', binary);
}

export function installNode(major: Major) {
  if (existsSync(nodeBinary(major))) return;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    writeFileSync(join(draft, 'package.json'), '{}');
    const flags = '--prefix . --prefer-offline --ignore-scripts --no-audit --no-fund';
    execSync(`npm install ${flags} ${name}@${VERSIONS[major]}`, { cwd: draft, stdio: 'inherit' });
    if (!existsSync(folderOf(major))) renameSync(draft, folderOf(major));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
