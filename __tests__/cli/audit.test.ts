import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import type { Report } from '../../src/types/report.js';
import { cliEntry, node20, node24, projectRoot, runCli, startCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';

const before = join(projectRoot, 'examples/before');
const after = join(projectRoot, 'examples/after');
const compare = ['audit', after, '--baseline', before];

async function listen(handler: RequestListener) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.each([
  ['20', node20],
  ['24', node24],
])('on Node %s, the example fails on the problems that its change caused', async (_, node) => {
  const { exitCode, stdout, stderr, cwd } = await runCli([...compare, '--format', 'json'], {
    node,
  });
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: '' });

  const report: Report = JSON.parse(stdout);
  expect(
    report.causes.map(({ state, rule, pageCount }) => `${state} ${rule} ${pageCount}`).sort(),
  ).toEqual([
    'new description-missing 3',
    'new image-alt-missing 1',
    'new link-broken 1',
    'new noindex 1',
  ]);
  const out = join(cwd, 'crawlgate-report');
  expect(readdirSync(out).sort()).toEqual([
    'badge.svg',
    'report.html',
    'report.json',
    'report.md',
    'snapshot.json.gz',
  ]);
  expect(readFileSync(join(out, 'report.json'), 'utf8')).toBe(stdout);
});

test('an output folder can be used as the next baseline', async () => {
  const { exitCode, cwd } = await runCli(['audit', before, '--out', 'saved']);
  expect(exitCode).toBe(0);

  const same = await runCli(['audit', before, '--baseline', 'saved', '--format', 'markdown'], {
    cwd,
  });
  expect(same.exitCode).toBe(0);
  expect(same.stdout).toMatch(
    /^### ✅ crawlgate: no regressions · score 100 \(A\)\n7 pages: 7 kept · .*\n$/,
  );
  expect((await runCli(['audit', after, '--baseline', 'saved'], { cwd })).exitCode).toBe(1);
});

test('the config file applies, and a flag overrides it', async () => {
  const config = JSON.stringify({ directory: after, baseline: before, 'fail-on': 'never' });
  const cwd = tempFolder({ 'crawlgate.config.json': config });
  expect((await runCli(['audit'], { cwd })).exitCode).toBe(0);
  expect((await runCli(['audit', '--fail-on', 'error'], { cwd })).exitCode).toBe(1);
  expect(
    (await runCli(['audit', '--fail-on', 'error', '--baseline', 'none'], { cwd })).exitCode,
  ).toBe(0);
});

test('text is plain in a pipe, unless colour is forced', async () => {
  const plain = await runCli(compare);
  expect(plain.stdout).toContain('✖ crawlgate: 4 regressions');
  expect(plain.stdout).not.toContain('\x1b');
  expect((await runCli(compare, { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[31m');
});

test('a bare host gets every header, and no output holds their values', async () => {
  const seen = new Set();
  const host = await listen(({ url, headers }, response) => {
    seen.add(`${headers['x-one']} ${headers['x-two']}`);
    response
      .writeHead(url === '/' ? 200 : 404, { 'content-type': 'text/html' })
      .end('<title>A</title>');
  });
  const headers = ['--header', 'X-One: s3cret', '--header', 'X-Two: b'];
  const { exitCode, stdout, stderr } = await runCli([
    'audit',
    host,
    ...headers,
    '--format',
    'json',
  ]);
  expect(exitCode).toBe(0);
  expect([...seen]).toEqual(['s3cret b']);
  expect(stdout + stderr).not.toContain('s3cret');
});

test('a site that does not respond gives exit code 2 and no files', async () => {
  const host = await listen((request) => request.socket.destroy());
  const { exitCode, stderr, cwd } = await runCli(['audit', host, '--retries', '0']);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^crawlgate: .*127\.0\.0\.1.*\n$/);
  expect(readdirSync(cwd)).toEqual([]);
});

test('a folder that cannot be written is exit 2, and the result is still printed', async () => {
  const cwd = tempFolder({ taken: '' });
  const { exitCode, stdout, stderr } = await runCli([...compare, '--out', 'taken'], { cwd });
  expect(exitCode).toBe(2);
  expect(stdout).toContain('4 regressions');
  expect(stderr).toMatch(/^crawlgate: Cannot write taken.*part of its path is a file\.\n$/);
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)(
  '%s gives a partial report and leaves the earlier snapshot',
  async (signal) => {
    const host = await listen(({ url }, response) => {
      if (url === '/slow') return void cli.child.kill(signal);
      // Deep enough that the crawl is under way when the signal comes.
      const next = { '/': '/a', '/a': '/b', '/b': '/slow' }[url ?? ''];
      response.writeHead(next ? 200 : 404, { 'content-type': 'text/html' });
      response.end(`<title>A</title><a href="${next}">Next</a>`);
    });
    const cwd = tempFolder({ 'out/snapshot.json.gz': 'earlier' });
    const cli = startCli(['audit', host, '--out', 'out', '--format', 'json'], { cwd });
    const { stdout, stderr, exitCode } = await cli.finished;
    expect([exitCode, JSON.parse(stdout).verdict]).toEqual([2, 'fail']);
    expect(stderr).toBe('crawlgate: The audit was cut short, so no snapshot was saved.\n');
    expect(JSON.parse(stdout).stats.partial).toBe(true);
    expect(readFileSync(join(cwd, 'out/snapshot.json.gz'), 'utf8')).toBe('earlier');
  },
);

test('output far larger than a pipe arrives whole', async () => {
  const pages = Array.from({ length: 300 }, (_, index) => `${index}.html`);
  const home = pages.map((page) => `<a href="/${page}">${page}</a>`).join('');
  const site = tempFolder({
    'index.html': home,
    ...Object.fromEntries(pages.map((page) => [page, '<p>A'])),
  });
  const { stdout } = await runCli(['audit', site, '--format', 'json']);
  expect(stdout.length).toBeGreaterThan(300_000);
  expect(JSON.parse(stdout).pages).toHaveLength(301);
});

test('closing the pipe early does not change the files or the exit code', async () => {
  const cwd = tempFolder();
  const child = spawn(process.execPath, [cliEntry, 'audit', before], { cwd, env: {} });
  child.stdout.destroy();
  const [stderr, [exitCode]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
  expect(existsSync(join(cwd, 'crawlgate-report/snapshot.json.gz'))).toBe(true);
});
