// A problem that the baseline's crawl could not have seen does not count as new.

import { describe, expect, test } from 'vitest';
import { audit, type AuditOptions } from '../../src/index.js';
import type { ExampleSite } from '../../src/rules/example.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { counts, regressions, states } from '../support/findings.js';
import { NOT_FOUND, openHost } from '../support/hosts.js';
import { manyPages, NOINDEX, serveSite } from '../support/site.js';

const DEAD_LINK = { body: '<a href="/dead">The old handbook</a>' };
const UNLISTED = { linked: false, listed: false };
const SITE: ExampleSite = {
  '/': { body: '<a href="/old/x">Archive</a><img src="/old/x.png" alt="" width="1" height="1">' },
  '/about': { title: 'Same' },
  '/old/': { title: 'Same', body: '<a href="/deep">Deep</a><a href="/old/y">Gone</a>' },
  '/deep': { ...UNLISTED, title: null, body: '<a href="/typo">Typo</a>' },
  '/docs/': {},
  '/docs/a': DEAD_LINK,
};

describe('a wider crawl does not report old problems as new', () => {
  test.each<[string, AuditOptions, AuditOptions?, ExampleSite?]>([
    ['exclude', { exclude: ['/old/**'] }],
    ['include', { include: ['/', '/about'] }],
    ['max-pages', { maxPages: 2 }],
    ['crawl', { crawl: false }],
    [
      'ignore-robots',
      {},
      { ignoreRobots: true },
      { '/robots.txt': 'User-agent: *\nDisallow: /old/' },
    ],
  ])('%s', async (_, narrow, wide = {}, more = {}) => {
    const site = { ...SITE, ...more };
    const report = await (await openHost()).compare(site, site, wide, narrow);
    expect(regressions(report)).toEqual([]);
    expect(states(report, 'link-broken')).toEqual(
      ['/', '/deep', '/docs/a', '/old/'].map((path) => `${path} existing`),
    );
  });

  test.each(['docs/', 'sitemap.xml'])('from %s to the whole site', async (start) => {
    const host = await openHost();
    const site = { ...SITE, '/old/': { ...(SITE['/old/'] as object), listed: false } };
    const narrow = { [start === 'docs/' ? 'url' : 'sitemap']: host.url + start };
    const report = await host.compare(site, site, {}, narrow);
    expect([regressions(report), states(report, 'title-missing')]).toEqual([
      [],
      ['/deep existing'],
    ]);
  });

  test('a problem that the change introduces is still new', async () => {
    const site = { ...SITE, '/fresh': { body: '<a href="/new-typo">Typo</a>' } };
    const report = await (await openHost()).compare(SITE, site, {}, { exclude: ['/old/**'] });
    expect(regressions(report)).toEqual(['link-broken /fresh']);
  });
});

test('a narrower crawl reports nothing as fixed, and says what it leaves out', async () => {
  const report = await (await openHost()).compare(SITE, SITE, { exclude: ['/old/**'] }, {});
  expect(report.fixed.filter(({ rule }) => rule === 'link-broken')).toEqual([]);
  expect(report.notes.join()).toContain('leaves out 1 search page of the baseline');
});

describe('after an outage, old problems are not reported as new', () => {
  const notice = (head: string) => ({
    raw: `<!doctype html>${head}<title>Gleich wieder da</title><p>Wir arbeiten gerade an der Seite.`,
  });
  const restored = { ...SITE, '/login': NOINDEX };

  test.each(['', NOINDEX.head])('every path showed one notice %s', async (head) => {
    const host = await openHost({ notFound: NOT_FOUND['the home page'] });
    const down = { '/': notice(head), '/robots.txt': null, '/sitemap.xml': null };
    const report = await host.compare(down, restored);
    expect([report.verdict, regressions(report)]).toEqual(['pass', []]);
    expect(report.cautions?.join()).toContain('contains only a notice, such as a maintenance page');
  });

  test('every page of the sitemap showed one notice', async () => {
    const page = { ...notice(''), listed: true };
    const paths = ['/', '/about', '/docs/a', '/login', '/never-existed'];
    const before = Object.fromEntries(paths.map((path) => [path, page]));
    const report = await auditExample({ before, site: restored });
    expect([regressions(report), counts(report).lost]).toEqual([[], undefined]);
  });

  test.each([
    { status: 503, listed: true, linked: true },
    { h1: 'Under maintenance', text: 'Sorry.' },
  ])('one page was down, so the pages that it links to were not crawled: %j', async (page) => {
    const report = await auditExample({ before: { ...SITE, '/old/': page }, site: SITE });
    expect(regressions(report)).toEqual([]);
    expect(states(report, 'title-missing')).toEqual(['/deep existing']);
  });

  test('the sitemap was down', async () => {
    const site = { '/a': { ...DEAD_LINK, linked: false }, '/gone': { status: 404, listed: true } };
    const before = { ...site, '/sitemap.xml': { status: 503 } };
    expect(regressions(await auditExample({ before, site }))).toEqual([]);
  });

  test('but a short page about maintenance is protected like any other', async () => {
    const before = { '/service': { h1: 'Boilers under maintenance', text: 'Call us.' } };
    expect(regressions(await auditExample({ before, site: {} }))).toEqual([
      'page-removed /service',
    ]);
  });
});

describe('a language switcher that links each post to a missing translation', () => {
  const post = (name: string, language = 'de') => ({
    [`/blog/${name}`]: { body: `<a href="/${language}/blog/${name}">Deutsch</a>` },
  });
  const before = { '/about': {}, '/shop': {}, ...post('a'), ...post('b') };

  test('is inherited by a new post, and by a renamed one', async () => {
    const report = await auditExample({
      before,
      site: { ...before, ...post('new'), ...post('c'), '/blog/b': { redirect: '/blog/c' } },
    });
    expect(states(report, 'link-broken')).toEqual([
      '/blog/a existing',
      '/blog/c inherited',
      '/blog/new inherited',
    ]);
  });

  test('does not hide another broken link, or a translation that is removed', async () => {
    const translated = { ...before, ...post('c') };
    const report = await auditExample({
      before: { ...translated, '/de/blog/c': {} },
      site: { ...translated, ...post('new', 'fr') },
    });
    expect(states(report, 'link-broken')).toEqual(
      expect.arrayContaining(['/blog/c new', '/blog/new new']),
    );
  });
});

describe('a slow live baseline gets half of max-time', () => {
  const slowAfter = (answered: (url: string) => boolean) =>
    serveSite(manyPages(3), { intercept: ({ url = '' }) => !answered(url) });

  test('the site is still audited, and the report names the baseline', async () => {
    const slow = await slowAfter((url) => !url.endsWith('post-2'));
    const preview = await serveSite(manyPages(2));
    const report = await audit({ url: preview.url, baseline: slow.url, maxTime: 4 });
    expect(report.stats.partial).toBe(false);
    expect(report.cautions?.join()).toMatch(/The baseline .* is slow.* 1 URL unread/);
  });

  test('with no page read, the error names the baseline', async () => {
    const [slow, preview] = [await slowAfter(() => false), await serveSite({})];
    await expect(audit({ url: preview.url, baseline: slow.url, maxTime: 0.4 })).rejects.toThrow(
      /The baseline .* is slow/,
    );
  });
});
