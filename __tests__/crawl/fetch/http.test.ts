import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { HttpFetcher } from '../../../src/crawl/fetch/http.js';
import { audit } from '../../../src/index.js';
import { buildSite, png } from '../../../src/testing/example-site.js';
import { errors, paths, regressions } from '../../support/findings.js';
import { manyPages, serve, serveSite, type Handler } from '../../support/site.js';

const HTML = { 'content-type': 'text/html' };

async function fetchFrom(handler: Handler, settings = {}) {
  const host = await serve(handler);
  const source = new HttpFetcher({ timeout: 20, retries: 0, ...settings });
  const answer = await source.fetch(new URL(host.url), 'page');
  await source.close();
  return { ...answer, requests: source.requests };
}

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
])('reads %s', async (coding, pack) => {
  const answer = await fetchFrom((_, response) =>
    response.writeHead(200, { ...HTML, 'content-encoding': coding }).end(pack('<p>héllo')),
  );
  expect(String(answer.body)).toBe('<p>héllo');
});

test.each<[string, (response: ServerResponse) => unknown, string]>([
  ['a reset', (response) => response.socket?.resetAndDestroy(), 'network'],
  [
    'a body cut short',
    (response) =>
      response
        .writeHead(200, { ...HTML, 'content-length': 99 })
        .write('<p>', () => response.destroy()),
    'network',
  ],
  [
    'bad gzip',
    (response) => response.writeHead(200, { ...HTML, 'content-encoding': 'gzip' }).end('<p>plain'),
    'network',
  ],
  [
    'a bomb',
    (response) =>
      response
        .writeHead(200, { ...HTML, 'content-encoding': 'gzip' })
        .end(gzipSync(Buffer.alloc(11 << 20))),
    'too-large',
  ],
  [
    'a huge page',
    (response) => response.writeHead(200, HTML).end(Buffer.alloc(11 << 20)),
    'too-large',
  ],
])('%s is a failure, never a short page', async (_, misbehave, failure) => {
  expect(await fetchFrom((_, response) => misbehave(response))).toMatchObject({
    failure,
    body: Buffer.alloc(0),
  });
});

test('a slow body that never ends times out, and is tried only once more', async () => {
  const drip: Handler = (_, response) => {
    const timer = setInterval(() => response.write('<p>'), 10);
    response.writeHead(200, HTML).on('close', () => clearInterval(timer));
  };
  expect(await fetchFrom(drip, { timeout: 0.15, retries: 5 })).toMatchObject({
    failure: 'timeout',
    requests: 2,
  });
});

test('reads only the start of a large image', async () => {
  let closed: Promise<unknown> | undefined;
  const answer = await fetchFrom((_, response) => {
    closed = once(response, 'close');
    response
      .writeHead(200, { 'content-type': 'image/png', 'content-length': 5e8 })
      .write(png(40, 30));
  });
  await closed;
  expect(answer).toMatchObject({ status: 200, bytes: 5e8 });
});

test('a page that is throttled once is audited; one that always is stays unverified', async () => {
  const site = { ...manyPages(12), '/once': {}, '/always': { description: null } };
  const before = await serveSite(site);
  const refuse = new Set(['/once']);
  const after = await serveSite(site, {
    intercept: ({ url = '' }, response) =>
      (url === '/always' || refuse.delete(url)) &&
      response.writeHead(429, { 'retry-after': '0' }).end(),
  });
  const report = await audit({ url: after.url, baseline: before.url });
  expect(report.pages.filter(({ status }) => status !== 200).map(({ path }) => path)).toEqual([
    '/always',
  ]);
  expect(report.unverified).toMatchObject([{ rule: 'description-missing', path: '/always' }]);
  expect([report.verdict, regressions(report), report.fixed]).toEqual(['pass', [], []]);
});

test('an unexpected 404 is requested again before it counts', async () => {
  const stray = new Set(['/a']);
  const after = await serveSite(
    { '/a': {} },
    { intercept: ({ url = '' }, response) => stray.delete(url) && response.writeHead(404).end() },
  );
  expect(
    errors(await audit({ url: after.url, baseline: (await serveSite({ '/a': {} })).url })),
  ).toEqual([]);
});

test('the audit stops when more than 10% of URLs give no response', async () => {
  const site = await serveSite(manyPages(10), {
    intercept: ({ url }, response) => /post-[01]/.test(url ?? '') && response.destroy(),
  });
  await expect(audit({ url: site.url, retries: 0 })).rejects.toThrow(
    /2 of 13 URLs gave no usable response.*\/blog\/post-0/,
  );
});

test('a closed port and a silent server each give a clear error', async () => {
  const closed = await serve(() => {});
  closed.close();
  await expect(audit({ url: closed.url, retries: 0 })).rejects.toThrow(
    'the connection was refused',
  );
  await expect(audit({ url: (await serve(() => {})).url, timeout: 0.1 })).rejects.toThrow(
    'no complete response arrived within 0.1 s',
  );
});

test('goes through the proxy that the environment names', async () => {
  const replies = buildSite({ '/a': {} }, 'http://site.test/');
  const proxy = await serve(({ url = '' }, response) => {
    const { status = 404, headers, body } = replies.get(url.replace('http://site.test', '')) ?? {};
    response.writeHead(status, headers).end(body);
  });
  vi.stubEnv('http_proxy', proxy.origin);
  try {
    expect(paths(await audit({ url: 'http://site.test/' }))).toEqual(['/', '/a']);
  } finally {
    vi.unstubAllEnvs();
  }
});

test('follows a Location header that holds raw UTF-8', async () => {
  const location = Buffer.from('/café').toString('latin1');
  const site = await serveSite({ '/old': { redirect: location }, '/caf%C3%A9': {} });
  expect(errors(await audit({ url: site.url }))).toEqual([]);
});
