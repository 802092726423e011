// A framework project in a git repository of its own, which can be edited, built and audited.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, dirname, join, resolve } from 'node:path';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { newerNode } from '../peers.js';
import { write } from './edits.js';
import { SITE_URL } from './texts.js';

const node = newerNode();
const cli = resolve(
  process.env.FRAMEWORKS_DIST ?? join(import.meta.dirname, '../../dist'),
  'cli.js',
);
// Build tools treat files below a node_modules folder differently, so the projects live elsewhere.
const ROOT = join(tmpdir(), 'crawlgate-frameworks');
const NO_TELEMETRY = {
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
};
const GENERATED = [
  'node_modules',
  '.astro',
  '.docusaurus',
  '.hugo_build.lock',
  '.nuxt',
  '.output',
  '.svelte-kit',
  '/dist',
  'docs/.vitepress/cache',
];

export class Workspace {
  constructor(name, project) {
    this.name = name;
    this.project = project;
    this.folder = join(ROOT, name, 'site');
    const PATH = [join(this.folder, 'node_modules/.bin'), dirname(node), process.env.PATH].join(
      delimiter,
    );
    this.settings = {
      cwd: this.folder,
      env: { ...process.env, ...NO_TELEMETRY, PATH, NO_COLOR: '1' },
      maxBuffer: 2 ** 26,
    };
  }

  async run(command, ...args) {
    return (await promisify(execFile)(command, args, this.settings)).stdout;
  }

  git(...args) {
    return this.run(
      'git',
      '-c',
      'user.name=crawlgate',
      '-c',
      'user.email=test@example.com',
      ...args,
    );
  }

  /** Installs the packages from their lockfile, and commits the project's files. */
  async create() {
    mkdirSync(this.folder, { recursive: true });
    const packages = join(import.meta.dirname, 'packages', this.name);
    const lockIn = (folder) =>
      existsSync(join(folder, 'package-lock.json')) &&
      readFileSync(join(folder, 'package-lock.json'), 'utf8');
    const isInstalled =
      lockIn(packages) === lockIn(this.folder) && existsSync(join(this.folder, 'node_modules'));
    rmSync(join(this.folder, '.git'), { recursive: true, force: true });
    await this.git('init', '--quiet', '--initial-branch=main');
    await this.git('clean', '-fdqx', '--exclude=node_modules');
    if (existsSync(packages)) {
      cpSync(packages, this.folder, { recursive: true });
      if (!isInstalled) await this.run('npm', 'ci', '--no-audit', '--no-fund');
    }
    const ignored = `${[...GENERATED, `/${this.project.output}`].join('\n')}\n`;
    for (const [file, text] of Object.entries({ ...this.project.files, '.gitignore': ignored }))
      write(file, text)(this.folder);
    await this.git('add', '--all');
    await this.git('commit', '--quiet', '--message=Start');
  }

  /** Starts a branch with the edits, and returns the lines that each one changed. */
  async edit(edits) {
    await this.git('reset', '--quiet', '--hard');
    await this.git('checkout', '--quiet', '-B', 'change', 'main');
    await this.git('clean', '-fdq');
    const changed = edits.map((edit) => edit(this.folder));
    await this.git('add', '--all');
    await this.git('commit', '--quiet', '--allow-empty', '--message=Edit');
    return changed;
  }

  /** Files that were built before, byte for byte, are not built again. */
  async build() {
    await this.git('add', '--all');
    const kept = join(ROOT, this.name, 'builds', (await this.git('write-tree')).trim());
    const output = join(this.folder, this.project.output);
    rmSync(output, { recursive: true, force: true });
    if (existsSync(kept)) return cpSync(kept, output, { recursive: true });
    await this.run(...this.project.build);
    cpSync(output, kept, { recursive: true, filter: (path) => path !== join(output, 'cache') });
  }

  /** Returns the report, and the folder that it is in. */
  async audit(name, ...flags) {
    const out = join(ROOT, this.name, name);
    rmSync(out, { recursive: true, force: true });
    const server = this.project.serve && (await this.#serve());
    const target = server ? [server.url, '--wait', '30'] : [this.project.output];
    try {
      await this.crawlgate(
        'audit',
        ...target,
        '--site-url',
        SITE_URL,
        '--source',
        '.',
        '--out',
        out,
        ...flags,
      );
    } catch (error) {
      if (error.code !== 1) throw error;
    } finally {
      await server?.stop();
    }
    return { out, report: JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')) };
  }

  crawlgate(...args) {
    return this.run(node, cli, ...args);
  }

  async #serve() {
    const probe = createServer();
    await once(probe.listen(0, '127.0.0.1'), 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const [command, ...args] = this.project.serve;
    const child = spawn(command, [...args, String(port)], { ...this.settings, stdio: 'ignore' });
    const closed = once(child, 'close');
    return { url: `http://127.0.0.1:${port}/`, stop: () => (child.kill('SIGKILL'), closed) };
  }
}
