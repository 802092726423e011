// nginx 1.22 wrote both fixtures, for the same requests to examples/before.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { analyzeLogs, audit } from '../../src/index.js';
import { BOTS } from '../../src/tools/logs/bots.js';
import { runCli, startCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';

const file = join(import.meta.dirname, 'fixtures/nginx-combined.txt');
const log = readFileSync(file, 'utf8');
const read = (content: string | Buffer, options = {}) =>
  analyzeLogs({ files: [join(tempFolder({ log: content }), 'log')], ...options });
const line = (path: string, status = 200, day = '01/Jan/2030') =>
  `198.51.100.4 - - [${day}:12:00:00 +0000] "GET ${path} HTTP/1.1" ${status} 5 "-" "Googlebot/2.1"\n`;

test('counts the bot requests in a real nginx log', async () => {
  const report = await analyzeLogs({ files: [file] });
  expect(report).toMatchObject({
    lines: 59,
    skippedLines: 0,
    botRequests: 54,
    bots: [
      { name: 'Googlebot', requests: 43 },
      { name: 'Bingbot', requests: 10 },
      { name: 'GPTBot', requests: 1 },
    ],
    statuses: { 200: 26, 301: 6, 304: 7, 404: 13, 502: 2 },
    frequency: { '1': 5, '2-5': 3, '6-20': 3, 'over 20': 1 },
    serverErrors: [{ path: '/boom', requests: 2 }],
    waste: [
      { path: '/gone', requests: 6, reason: 'no success' },
      { path: '/old', requests: 6, reason: 'no success' },
      { path: '/seeds/?sort=price&color=red', requests: 2, reason: 'facets' },
      { path: '/seeds/?utm_source=x', requests: 1, reason: 'tracking parameters' },
    ],
  });
  expect(report.notFound.map(({ path }) => path)).toEqual([
    '/gone',
    '/missing',
    '/caf%C3%A9',
    '/whoami?ip=[address]',
  ]);
  expect(JSON.stringify(report)).not.toMatch(/\d+\.\d+\.\d+\.\d+/);
  expect(report.notes.join()).toContain('forge');
});

test.each([
  ['JSON lines', readFileSync(join(import.meta.dirname, 'fixtures/nginx-json.txt'))],
  ['gzip in two members', Buffer.concat([gzipSync(log.slice(0, 999)), gzipSync(log.slice(999))])],
  ['CRLF, a BOM and blank lines', `\uFEFF${log.replaceAll('\n', '\r\n\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${log}`, 'utf16le')],
  ['no last line end', log.trimEnd()],
  ['a virtual host first and a timing last', log.replace(/^.+$/gm, 'example.com:443 $& 0.004')],
  [
    'Docker’s wrapping',
    log.replace(/^.+$/gm, (each) => JSON.stringify({ log: `${each}\n`, stream: 'stdout' })),
  ],
])('%s gives the same report', async (_, content) => {
  expect(await read(content)).toEqual(await read(log));
});

test('every known bot is found, in a plain line and in one with escapes', async () => {
  const agents = BOTS.flatMap((name) => [`x (${name}/1)`, `\\"x\\" ${name.toLowerCase()}`]);
  const { bots } = await read(
    agents.map((agent) => line('/').replace('Googlebot/2.1', agent)).join(''),
  );
  expect(bots.map(({ name, requests }) => [name, requests])).toEqual(BOTS.map((name) => [name, 2]));
});

test('a stream may be split into chunks at any byte', async () => {
  const bytes = Readable.from([...gzipSync(log)].map((byte) => Buffer.of(byte)));
  expect(await analyzeLogs({ files: [bytes] })).toEqual(await read(log));
});

test('malformed and endless lines are counted and skipped, and the start of a truncated file is read', async () => {
  expect(await read(`oops\n{"a":\n${'x'.repeat(900_000)}\n${line('/')}`)).toMatchObject({
    skippedLines: 3,
    botRequests: 1,
  });
  const many = Array.from({ length: 20_000 }, (_, index) => line(`/${index}`)).join('');
  const cut = await read(gzipSync(many).subarray(0, -100));
  expect(cut.botRequests).toBeGreaterThan(15_000);
  expect(cut.notes.join()).toContain('cut short');
});

test('counts days, and reads the JSON logs of other servers', async () => {
  const caddy = {
    ts: 1893758400.5,
    status: 200,
    request: { uri: '/é', headers: { 'User-Agent': ['ClaudeBot/1.0'] } },
  };
  expect(
    await read(line('/', 200, '31/Dec/2029') + JSON.stringify(caddy).replace('é', '\\u00e9')),
  ).toMatchObject({
    from: '2029-12-31',
    to: '2030-01-04',
    requestsPerDay: 0.4,
    mostCrawled: [{ path: '/' }, { path: '/%C3%A9' }],
    bots: [{ name: 'Googlebot' }, { name: 'ClaudeBot' }],
  });
});

test('addresses in URLs are hidden, and versions and times are not', async () => {
  const paths = [
    '/v1.2.3.4/',
    '/z.css?ver=5.8.1.2',
    '/at?t=12:30:45',
    '/ip/2001:db8::1',
    '/?ip=2001%3Adb8%3A%3A1',
  ];
  const { mostCrawled } = await read(paths.map((path) => line(path)).join(''));
  expect(mostCrawled.map(({ path }) => path)).toEqual([
    '/?ip=[address]',
    '/at?t=12:30:45',
    '/ip/[address]',
    '/v1.2.3.4/',
    '/z.css?ver=5.8.1.2',
  ]);
});

test('patterns and bots can be chosen', async () => {
  const report = await read(log, {
    bots: ['gptbot', 'Googlebot'],
    patterns: { facets: false, guides: '/guides/**' },
  });
  expect(report.botRequests).toBe(44);
  expect(report.wasteByReason.map(({ reason }) => reason).sort()).toEqual([
    'guides',
    'no success',
    'tracking parameters',
  ]);
});

test('with a snapshot, lists unvisited pages and pages that are no longer linked', async () => {
  const snapshot = tempFolder();
  await audit({ directory: 'examples/before', out: snapshot });
  const { unvisited, unlinked = [] } = await analyzeLogs({ files: [file], snapshot });
  expect(unvisited).toEqual(['/delivery/', '/guides/', '/guides/beans/', '/guides/tomatoes/']);
  expect(unlinked.map(({ path }) => path).slice(0, 4)).toEqual([
    '/cached',
    '/gone',
    '/old',
    '/missing',
  ]);
  expect(unlinked.map(({ path }) => path)).not.toContain('/style.css');
});

test('the command reads stdin, and keeps a URL as text in each format', async () => {
  const print = async (format: string) => {
    const { child, finished } = startCli(['logs', '--format', format]);
    child.stdin.end(gzipSync(line('/<script>##[error]\x1b[2J', 404)));
    return (await finished).stdout;
  };
  expect(JSON.parse(await print('json'))).toMatchObject({
    botRequests: 1,
    skippedLines: 0,
    waste: [],
  });
  expect(await print('text')).toContain('/<script>## [error]%1B[2J');
  expect(await print('html')).not.toContain('/<script>');
  expect(await print('csv')).toContain('not_found,/<script>');
});

test.each([
  [
    ['common.log'],
    'None of the 1 line could be read; crawlgate expects the combined format, which ends in the user agent',
  ],
  [['absent.log'], 'Cannot read the log absent.log'],
  [['log.zip'], 'log.zip is compressed with zip'],
  [['common.log', '--bot', 'googelbot'], 'is unknown; use Googlebot, Bingbot'],
  [['common.log', '--pattern', '/print'], 'must be written as name=glob'],
])('logs %j fails with a one-line error', async (args, words) => {
  const cwd = tempFolder({
    'common.log': line('/').replace(/ "-".*/, ''),
    'log.zip': 'PK\x03\x04',
  });
  const { exitCode, stderr } = await runCli(['logs', ...args], { cwd });
  expect([exitCode, stderr.split('\n')]).toEqual([2, [expect.stringContaining(words), '']]);
});
