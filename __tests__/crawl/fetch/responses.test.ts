// Unusual responses that browsers can handle.

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { zstdDecompress } from '../../../src/crawl/fetch/zstd.js';
import { audit } from '../../../src/index.js';
import { buildSite } from '../../../src/testing/example-site.js';
import { counts, errors, paths, regressions, rows } from '../../support/findings.js';
import { tempFolder } from '../../support/folder.js';
import { openHost } from '../../support/hosts.js';
import { manyPages, serve, serveSite } from '../../support/site.js';

const HTML = { 'content-type': 'text/html' };

describe.each([
  ['AWS WAF', 202, { 'x-amzn-waf-action': 'challenge' }, '<html><title></title></html>'],
  ['AWS WAF’s CAPTCHA', 405, { 'x-amzn-waf-action': 'captcha' }, ''],
  ['SiteGround', 202, { 'sg-captcha': 'challenge' }, '<html></html>'],
  ['Vercel', 429, { 'x-vercel-mitigated': 'challenge' }, ''],
  ['Cloudflare', 503, {}, '<script>(function(){window._cf_chl_opt={};})()</script>'],
  ['Anubis', 200, {}, '<script id="anubis_challenge" type="application/json">{}</script>'],
  ['Imperva', 200, {}, '<html><script src="/_Incapsula_Resource?a=b"></script></html>'],
  ['DataDome', 403, {}, '<script src="https://ct.captcha-delivery.com/c.js"></script>'],
])('the bot wall of %s', (_, status, headers, body) => {
  const wall = { status, headers: { ...HTML, ...headers }, raw: body, listed: true };

  test('on every path stops the audit, and cannot be a baseline', async () => {
    const host = await serve((__, response) => response.writeHead(status, wall.headers).end(body));
    const out = tempFolder();
    await expect(audit({ url: host.url, out, retries: 0 })).rejects.toThrow('a bot challenge');
    expect(existsSync(join(out, 'snapshot.json.gz'))).toBe(false);
  });

  test('leaves a few pages unverified, and stops the audit if there are many', async () => {
    const [host, site] = [await openHost(), manyPages(20)];
    const report = await host.compare(site, { ...site, ...manyPages(2, wall) });
    expect([regressions(report), counts(report)]).toEqual([[], { kept: 19, unverified: 2 }]);
    host.deploy({ ...site, ...manyPages(5, wall) });
    await expect(audit({ url: host.url, retries: 0 })).rejects.toThrow('more than 10%');
  });
});

test('a page that only writes about a firewall, or passed through one, is audited', async () => {
  const site = await serveSite({
    '/a': { text: '<script id="anubis_challenge"> and window._cf_chl_opt = {} mark a challenge.' },
    '/b': { body: '<script async src="/_Incapsula_Resource?a=b"></script>' },
  });
  expect(counts(await audit({ url: site.url }))).toEqual({ added: 3 });
});

describe('content encodings', () => {
  // Written by `zstd -19` from `<!doctype html><title>Packed page</title><h1>` and 300 times "seed ".
  const PACKED = Buffer.from(
    'KLUv/QRovQEAxAI8IWRvY3R5cGUgaHRtbD48dGl0bGU+UGFja2VkIHBhZ2U8LzxoMT5zZWVkIAIA1KH8M8PmE8FNNzY=',
    'base64',
  );
  const encoded = (coding: string, raw: Buffer | string) => ({
    '/a': { raw, listed: true, headers: { 'content-encoding': coding } },
  });
  const titleOf = async (coding: string, raw: Buffer | string) => {
    const site = await serveSite(encoded(coding, raw));
    return (await audit({ url: site.url })).pages.find(({ path }) => path === '/a')?.title;
  };

  test('zstd is decoded', async () => {
    expect(await titleOf('zstd', PACKED)).toBe('Packed page');
  });

  test('a label that names no encoding is ignored', async () => {
    expect(await titleOf('UTF-8', '<title>Plain</title>')).toBe('Plain');
  });

  test('an unknown encoding is unverified', async () => {
    const site = manyPages(12);
    const host = await openHost();
    const report = await host.compare({ ...site, '/a': {} }, { ...site, ...encoded('dcb', 'xyz') });
    expect([regressions(report), counts(report)]).toEqual([[], { kept: 13, unverified: 1 }]);
  });

  test('zstd data must stay within the limits, in every frame', () => {
    const decode = (data: Buffer, maxOutputLength = 10_000) =>
      zstdDecompress(data, { maxOutputLength }).length;
    const hugeWindow = Buffer.from('28b52ffd00a0010000', 'hex');
    expect(decode(Buffer.concat([PACKED, PACKED]))).toBe(2 * 1545);
    expect(() => decode(Buffer.concat([PACKED, PACKED]), 2000)).toThrow(RangeError);
    expect(() => decode(Buffer.concat([PACKED, hugeWindow]))).toThrow('window is too large');
    expect(() => decode(PACKED.subarray(0, -12))).toThrow();
  });
});

test('a control character in a header does not stop the audit', async () => {
  const replies = buildSite({ '/a': { title: null } });
  const server = createServer((socket) =>
    socket
      .on('error', () => undefined)
      .on('data', (request) => {
        const {
          status = 404,
          headers = HTML,
          body = '',
        } = replies.get(String(request).split(' ')[1]) ?? {};
        const head = `HTTP/1.1 ${status} X\r\nContent-Type: ${headers['content-type']}\r\nSet-Cookie: id=a\x01b\r\nContent-Length: ${body.length}\r\n\r\n`;
        socket.end(Buffer.concat([Buffer.from(head), Buffer.from(body)]));
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const report = await audit({ url: `http://127.0.0.1:${server.address().port}/`, retries: 0 });
  expect([paths(report), errors(report)]).toEqual([['/', '/a'], ['title-missing /a']]);
});

test('a sitemap that the home page links to is read', async () => {
  const site = await serveSite({
    '/': { canonical: null, body: '<a href="/sitemap">Sitemap</a>' },
    '/a': { canonical: null, linked: false },
    '/robots.txt': 'Sitemap: https://example.com/sitemap',
    '/sitemap.xml': null,
    '/sitemap': {
      raw: '<urlset><url><loc>https://example.com/a</loc></url></urlset>',
      headers: { 'content-type': 'application/xml' },
    },
  });
  const report = await audit({ url: site.url });
  expect([paths(report), errors(report)]).toEqual([['/', '/a'], []]);
});

describe('cookies of the entry URL', () => {
  /** A shop whose draft theme has no title on `/a`. */
  const shop = (entry: string, location?: string) => {
    const [live, draft] = [buildSite({ '/a': {} }), buildSite({ '/a': { title: null } })];
    return serve(({ url, headers }, response) => {
      const isDraft = headers.cookie?.includes('theme=7');
      if (url === entry) response.setHeader('set-cookie', ['theme=7; Path=/', 'old=; Max-Age=0']);
      if (url === entry && location && !(isDraft && location === entry))
        return response.writeHead(302, { location }).end();
      const reply = (isDraft ? draft : live).get(url === entry ? '/' : url!);
      response.writeHead(reply?.status ?? 404, reply?.headers).end(reply?.body);
    });
  };

  test.each([
    ['/?preview_theme_id=7', '/'],
    ['/?preview_theme_id=7', undefined],
    ['/preview/7', '/'],
  ])('are kept for %s, which redirects to %s', async (entry, location) => {
    const host = await shop(entry, location);
    const headers = { cookie: 'mine=1; old=1' };
    const report = await audit({ url: host.origin + entry, baseline: host.url, headers });
    expect(rows(report)).toContain('title-missing /a');
    expect(host.requests.at(-1)?.headers.cookie).toBe('mine=1; theme=7');
    expect(JSON.stringify(report)).not.toContain('theme=7');
  });

  test('are kept for a URL that redirects to itself', async () => {
    const host = await shop('/', '/');
    expect(errors(await audit({ url: host.url }))).toEqual(['title-missing /a']);
  });

  test.each([undefined, '/a'])('are dropped for a plain `/` that redirects to %s', async (to) => {
    const host = await shop('/', to);
    await audit({ url: host.url });
    expect(host.requests.filter(({ headers }) => headers.cookie)).toEqual([]);
  });

  test('never go to another origin', async () => {
    const other = await serve((_, response) => response.end());
    const site = await serveSite({
      '/?preview=1': { redirect: '/', headers: { 'set-cookie': 'theme=7' } },
      '/a': { body: `<a href="${other.url}">Partner</a>` },
    });
    await audit({ url: `${site.url}?preview=1`, externalLinks: true });
    expect(other.requests.map(({ headers }) => headers.cookie)).toEqual([undefined]);
  });
});
