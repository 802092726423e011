import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, watch } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { crc32, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { audit } from '../../src/index.js';
import { decodeSnapshot } from '../../src/snapshot/codec.js';
import { runCli, startCli } from '../support/bundle.js';
import { errors } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { manyPages, serveSite } from '../support/site.js';

const HTML = { 'content-type': 'text/html' };
const SITE = {
  ...manyPages(120),
  '/a': { title: null, body: '<a href="/dead">The old guide</a>' },
  '/old': { redirect: '/a' },
};

const FAULTS: ((response: ServerResponse) => unknown)[] = [
  (response) => response.socket?.resetAndDestroy(),
  (response) =>
    response
      .writeHead(200, { ...HTML, 'content-length': 999 })
      .write('<title>Cut', () => response.destroy()),
  (response) => response.writeHead(502).end(),
  (response) => response.writeHead(500).end(),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) =>
    response.writeHead(200, { ...HTML, 'content-encoding': 'gzip' }).end('<title>Not gzip'),
];

test.each([1, 2, 3])(
  'with a tenth of requests failing once, the findings equal a clean run’s (seed %i)',
  async (seed) => {
    const seen = new Set<string>();
    let failed = 0;
    const flaky = await serveSite(SITE, {
      intercept({ url = '' }, response) {
        const draw = crc32(`${url} ${seed}`);
        // Each seed also fails one of the files that the rest of the crawl depends on.
        const fails =
          !seen.has(url) &&
          (draw % 10 === 0 || url === ['/', '/robots.txt', '/sitemap.xml'][seed - 1]);
        seen.add(url);
        if (fails) FAULTS[failed++ % FAULTS.length](response);
        return fails;
      },
    });
    const [clean, shaken] = [
      await audit({ url: (await serveSite(SITE)).url }),
      await audit({ url: flaky.url }),
    ];
    expect(failed).toBeGreaterThanOrEqual(FAULTS.length);
    expect([shaken.findings, shaken.pages, shaken.notes]).toEqual([
      clean.findings,
      clean.pages,
      clean.notes,
    ]);
  },
);

test('retries get through a burst of 503s', async () => {
  let asked = 0;
  const site = await serveSite(manyPages(40), {
    intercept: (_, response) => ++asked > 10 && asked <= 36 && response.writeHead(503).end(),
  });
  expect(errors(await audit({ url: site.url }))).toEqual([]);
});

test('Retry-After pauses every request to the host', async () => {
  let resumeAt = 0;
  const early: string[] = [];
  const site = await serveSite(manyPages(6), {
    intercept({ url = '' }, response) {
      // Timers may fire a millisecond early.
      if (Date.now() < resumeAt - 5) early.push(url);
      if (url !== '/blog/post-0' || resumeAt > 0) return false;
      resumeAt = Date.now() + 1000;
      return response.writeHead(429, { 'retry-after': '1' }).end();
    },
  });
  const report = await audit({ url: site.url, concurrency: 1 });
  expect([early, report.stats.pages]).toEqual([[], 7]);
});

test('an untrusted certificate gives a clear error, and an added authority is trusted', async () => {
  const folder = tempFolder();
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key', '-out', 'cert', ...subject],
    { cwd: folder, stdio: 'ignore' },
  );
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const server = createServer({ key, cert }, ({ url }, response) =>
    response.writeHead(url === '/' ? 200 : 404, HTML).end('<title>Home</title>'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const args = ['audit', `https://127.0.0.1:${(server.address() as AddressInfo).port}/`];
  expect(await runCli(args)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('its certificate is not trusted'),
  });
  expect(
    (await runCli(args, { env: { NODE_EXTRA_CA_CERTS: join(folder, 'cert') } })).exitCode,
  ).toBe(0);
});

test('bombs and traps stop at the limits, under a cap on memory', async () => {
  const bomb = Buffer.concat(Array(64).fill(gzipSync(Buffer.alloc(16 << 20))));
  const body =
    '<a href="/calendar/1">Calendar</a> <a href="/shop?f=1">Shop</a> <a href="/hop/1">Hops</a> <a href="/bomb">Bomb</a> <a href="/feed/1.xml">Feed</a>';
  const site = await serveSite(
    {
      '/': { body },
      '/robots.txt':
        'Sitemap: https://example.com/bomb.xml.gz\nSitemap: https://example.com/index-1.xml',
    },
    {
      intercept({ url = '' }, response) {
        const next = url.replace(/\d+/, (number) => String(Number(number) + 1));
        if (url === '/bomb')
          return response.writeHead(200, { ...HTML, 'content-encoding': 'gzip' }).end(bomb);
        if (url === '/bomb.xml.gz') return response.end(bomb);
        if (url.startsWith('/index-'))
          return response.end(
            `<sitemapindex><sitemap><loc>https://example.com${next}</loc></sitemap></sitemapindex>`,
          );
        if (url.startsWith('/hop/')) return response.writeHead(302, { location: next }).end();
        return (
          /^\/(?:calendar|shop|feed)/.test(url) &&
          response
            .writeHead(200, HTML)
            .end(`<a href="${next}">Next</a><a href="${url}?f=2">More</a>`)
        );
      },
    },
  );
  const { exitCode, stdout } = await runCli(
    ['audit', site.url, '--max-pages', '200', '--format', 'json'],
    { env: { NODE_OPTIONS: '--max-old-space-size=128' } },
  );
  const { notes, findings, stats } = JSON.parse(stdout);
  expect([exitCode, stats.pages]).toEqual([0, 199]);
  expect(stats.requests).toBeLessThan(400);
  expect(notes.join('\n')).toMatch(/exceeded the limit of 10 MB.*\n.*exceeded `max-pages`/);
  expect(findings.map(({ message }: { message: string }) => message).join('\n')).toMatch(
    /^(?=[^]*50 MB)(?=[^]*3 levels)(?=[^]*limit of 10)/,
  );
});

test('max-time ends with a partial report and no snapshot', async () => {
  const out = tempFolder();
  const site = await serveSite({ '/slow': { silent: true } });
  const report = await audit({ url: site.url, maxTime: 2, out });
  expect([report.stats.partial, report.notes.join()]).toEqual([
    true,
    expect.stringContaining('when the run was stopped'),
  ]);
  expect(readdirSync(out)).not.toContain('snapshot.json.gz');
});

test('a kill while writing leaves a whole snapshot', async () => {
  const out = tempFolder();
  const { url } = await serveSite(SITE);
  await audit({ url: (await serveSite({})).url, out });
  const drafts = new Set<string>();
  const files = readdirSync(out).length;
  const { child, finished } = startCli(['audit', url, '--out', out]);
  // The snapshot is written last, so this kills the process when its temporary file appears.
  const watcher = watch(
    out,
    (_, name) => name?.endsWith('.tmp') && drafts.add(name).size === files && child.kill('SIGKILL'),
  );
  await finished;
  watcher.close();
  expect(drafts.size).toBe(files);
  const { resources } = decodeSnapshot(readFileSync(join(out, 'snapshot.json.gz')), 'it');
  expect([1, 122]).toContain(resources.filter(({ html }) => html).length);
});
