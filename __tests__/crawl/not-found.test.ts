import { describe, expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import { counts, errors, regressions, rows } from '../support/findings.js';
import { NOT_FOUND, openHost, redirect } from '../support/hosts.js';
import { manyPages } from '../support/site.js';

const SCRIPT = { head: '<script defer src="/app.js"></script>' };
const SITE = { ...manyPages(4), '/pricing': {}, '/about': SCRIPT, '/app.js': '' };
const TYPO = { '/blog/post-0': { body: '<a href="/pricng">Prices</a>' } };
const probes = (paths: string[]) => paths.filter((path) => path.includes('no-such-page'));

describe.each(Object.entries(NOT_FOUND))(
  'a host that responds to a missing path with %s',
  (_, notFound) => {
    test('a new link to a missing page is broken', async () => {
      const report = await (await openHost({ notFound })).compare(SITE, { ...SITE, ...TYPO });
      expect(regressions(report)).toEqual(['link-broken /blog/post-0']);
      expect(report.causes[0]?.fix.text).toContain('`/pricing`');
      expect(counts(report)).toEqual({ kept: 7 });
    });

    test('a missing script is broken, and a missing page is removed', async () => {
      const host = await openHost({ notFound });
      const report = await host.compare(SITE, { ...SITE, '/app.js': null, '/pricing': null });
      expect(rows(report).sort()).toEqual(['asset-broken /about', 'page-removed /pricing']);
      expect(counts(report)).toEqual({ kept: 6, lost: 1 });
    });

    test('fixing a broken link loses no page', async () => {
      const report = await (await openHost({ notFound })).compare({ ...SITE, ...TYPO }, SITE);
      expect([regressions(report), counts(report)]).toEqual([[], { kept: 7 }]);
      expect(report.fixed.map(({ rule }) => rule)).toEqual(['link-broken']);
    });
  },
);

test.each([
  ['/404', 302, ['link-broken /blog/post-0']],
  ['/', 301, ['link-broken /blog/post-0']],
  ['/', 307, []],
  ['/login', 302, []],
])('a host that redirects unknown paths to %s with %i', async (to, status, expected) => {
  const host = await openHost({ notFound: () => redirect(to, status) });
  const hidden = { linked: false, listed: false, text: 'Sorry.' };
  const site = { ...SITE, '/404': hidden, '/login': hidden };
  expect(errors(await host.compare(site, { ...site, ...TYPO }))).toEqual(expected);
});

test('a private area is not a broken link if missing paths return 404', async () => {
  const site = { ...SITE, '/admin': { status: 403, linked: true } };
  expect(regressions(await (await openHost()).compare(SITE, site))).toEqual([]);
});

test('relative links on the host’s page for missing paths are not followed', async () => {
  const host = await openHost({ notFound: NOT_FOUND['the home page'] });
  host.deploy({ ...SITE, '/': { body: '<a href="gone/">Gone</a><img src="a.png" alt="">' } });
  const report = await audit({ url: host.url, maxPages: 50 });
  expect(host.paths().filter((path) => path.startsWith('/gone'))).toEqual(['/gone/']);
  expect(errors(report)).toEqual(['link-broken /']);
});

test('a home page that only forwards to a language is recognised too', async () => {
  const host = await openHost({ notFound: NOT_FOUND['the home page'] });
  const raw = '<title>Manual</title><meta http-equiv="refresh" content="0; url=en/">';
  const site = { '/': { raw }, '/en/': {}, '/en/guide': {}, '/en/setup': {} };
  const report = await host.compare(site, { ...site, '/en/guide': null });
  expect(errors(report)).toEqual(['page-removed /en/guide']);
});

test('other names of the home page are not missing', async () => {
  const host = await openHost({ notFound: NOT_FOUND['the home page'] });
  const body = '<a href="/index.html">Home</a><a href="/?tab=2">Tab</a><a href="/en/">English</a>';
  host.deploy({ ...SITE, '/links': { body } });
  expect(errors(await audit({ url: host.url }))).toEqual([]);
});

test.each(['<div id="root"></div>', '<h1>Acme</h1><p>Our app keeps your notes in order.</p>'])(
  'the routes of a client-rendered app are not missing: %s',
  async (body) => {
    const host = await openHost({ notFound: NOT_FOUND['the home page'] });
    const raw = `<!doctype html><title>App</title><nav><a href="/notes">Notes</a></nav>${body}<script>start()</script>`;
    host.deploy({ '/': { raw } });
    expect(errors(await audit({ url: host.url }))).toEqual([]);
  },
);

test('one path is requested, or two where the first shows a page, and none that is excluded', async () => {
  const asked = async (notFound: (typeof NOT_FOUND)['the home page'], exclude: string[] = []) => {
    const host = await openHost({ notFound });
    host.deploy(SITE);
    const report = await audit({ url: host.url, exclude });
    expect(JSON.stringify(report)).not.toContain('no-such-page');
    return probes(host.paths()).length;
  };
  expect(await asked(NOT_FOUND[404])).toBe(1);
  expect(await asked(NOT_FOUND['the home page'])).toBe(2);
  expect(await asked(NOT_FOUND[404], ['/crawlgate-*'])).toBe(0);
});
