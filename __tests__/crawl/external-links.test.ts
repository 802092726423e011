import { expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.js';
import { publicOnlyLookup, mayContact } from '../../src/crawl/fetch/addresses.js';
import { HttpFetcher } from '../../src/crawl/fetch/http.js';
import { audit } from '../../src/index.js';
import { runAudit } from '../../src/pipeline/audit.js';
import { states } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { serve, serveSite, siteFiles } from '../support/site.js';

const RULE = 'external-link-broken';
const linksTo = (...urls: string[]) => ({
  body: urls.map((url) => `<a href="${url}">Our source</a>`).join(' '),
});
/** Responds to `/404` with 404, and so on. */
const serveStatuses = () =>
  serve((request, response) => response.writeHead(parseInt(request.url!.slice(1))).end());

test('without the option no other site is contacted', async () => {
  const other = await serveStatuses();
  const site = await serveSite({ '/': linksTo(`${other.url}404`) });
  expect(states(await audit({ url: site.url }), RULE)).toEqual([]);
  expect(other.requests).toEqual([]);
});

test('each link is requested once for both crawls, without secrets, and never fails the gate', async () => {
  const other = await serveStatuses();
  const before = await serveSite({ '/': linksTo(`${other.url}200`), '/a': {} });
  const page = linksTo(`${other.url}200#part`, `${other.url}404`);
  const site = await serveSite({ '/': page, '/a': page });
  const report = await audit({
    url: site.url,
    baseline: before.url,
    externalLinks: true,
    failOn: 'warning',
    headers: { 'x-secret': 'hush' },
    basicAuth: 'me:hush',
  });
  expect(states(report, RULE)).toEqual(['/ new', '/a new']);
  expect([report.verdict, report.score]).toEqual(['pass', 100]);
  expect(other.paths().sort()).toEqual(['/200', '/404']);
  expect(
    other.requests.flatMap(({ headers }) => headers['x-secret'] ?? headers.authorization ?? []),
  ).toEqual([]);
});

test('any number of refusals, server errors and timeouts are unverified', async () => {
  const others = await Promise.all(
    [401, 403, 429, 500, 999].map(async (status) => `${(await serveStatuses()).url}${status}`),
  );
  const silent = await serve(() => undefined);
  const site = await serveSite({ '/': linksTo(...others, silent.url) });
  const report = await audit({ url: site.url, externalLinks: true, retries: 0, timeout: 1 });
  expect(states(report, RULE)).toEqual([]);
  expect(report.notes.join()).toContain('6 external URLs gave no clear response');
});

test('a link that was broken and is now refused is not fixed', async () => {
  let status = 404;
  const other = await serve((_, response) => response.writeHead(status).end());
  const site = await serveSite({ '/': linksTo(other.url) });
  const options = { ...defaultOptions(), url: [site.url], externalLinks: true };
  const baseline = { snapshot: (await runAudit(options)).snapshot, source: 'before' };
  status = 403;
  const { report } = await runAudit(options, { baseline });
  expect([report.fixed, report.unverified.map(({ rule }) => rule)]).toEqual([[], [RULE]]);
  status = 200;
  expect((await runAudit(options, { baseline })).report.fixed.map(({ rule }) => rule)).toEqual([
    RULE,
  ]);
});

test('redirects are followed, a loop ends, and an endless body is not read', async () => {
  const end = await serve((_, response) =>
    response.writeHead(404, { 'content-type': 'text/html' }).write(Buffer.alloc(200_000)),
  );
  const other = await serve((request, response) =>
    response.writeHead(302, { location: request.url === '/loop' ? '/loop' : end.url }).end(),
  );
  const site = await serveSite({ '/': linksTo(`${other.url}old`, `${other.url}loop`) });
  const { findings } = await audit({ url: site.url, externalLinks: true });
  expect(findings.map(({ message }) => message)).toEqual([
    `Link to \`${other.url}old\` redirects to a 404`,
  ]);
});

test('a host that keeps refusing gets no more requests', async () => {
  const other = await serveStatuses();
  const site = await serveSite({
    '/': linksTo(...Array.from({ length: 30 }, (_, n) => `${other.url}429?${n}`)),
  });
  const report = await audit({ url: site.url, externalLinks: true, retries: 0 });
  expect(report.notes.join()).toContain('30 external URLs');
  expect(other.requests.length).toBeLessThanOrEqual(4);
});

test('a site that is not on loopback cannot make it contact loopback, by address or by name', async () => {
  const other = await serveStatuses();
  const { port } = new URL(other.url);
  const page = linksTo(
    `${other.url}404`,
    `http://localhost:${port}/404`,
    `http://[::ffff:127.0.0.1]:${port}/404`,
  );
  const report = await audit({
    directory: tempFolder(siteFiles({ '/': page })),
    externalLinks: true,
  });
  expect(other.requests).toEqual([]);
  expect(report.notes.join()).toContain('3 external URLs on a private network');
});

test('the connection itself refuses a name that resolves to loopback', async () => {
  const other = await serveStatuses();
  const url = new URL(`http://localhost:${new URL(other.url).port}/200`);
  const ask = async (allowsLocal: boolean) => {
    const source = new HttpFetcher({
      timeout: 5,
      retries: 0,
      lookup: publicOnlyLookup(allowsLocal),
    });
    return source.fetch(url, 'link').finally(() => source.close());
  };
  expect(await ask(false)).toMatchObject({
    failure: 'elsewhere',
    detail: 'it is a private address',
  });
  expect(other.requests).toEqual([]);
  expect(await ask(true)).toMatchObject({ status: 200 });
});

// A pure function: nothing is contacted.
test.each([
  ['203.0.113.7', true, true],
  ['2001:db8::1', true, true],
  ['172.32.0.1', true, true],
  ['10.1.2.3', false, true],
  ['172.31.0.1', false, true],
  ['192.168.0.1', false, true],
  ['::1', false, true],
  ['fd00::1', false, true],
  ['::ffff:10.1.2.3', false, true],
  ['64:ff9b::a01:203', false, true],
  ['169.254.1.1', false, false],
  ['fe80::1', false, false],
])('%s may be contacted: %s, and from loopback: %s', (address, remote, local) => {
  expect([mayContact(address, false), mayContact(address, true)]).toEqual([remote, local]);
});
