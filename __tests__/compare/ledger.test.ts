import { describe, expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import { renderHtml } from '../../src/report/html/document.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderText } from '../../src/report/text.js';
import type { ExamplePage, ExampleSite } from '../../src/rules/example.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { prose } from '../../src/testing/example-site.js';
import { counts, errors, regressions, rows } from '../support/findings.js';
import { openHost } from '../support/hosts.js';
import { manyPages, NOINDEX, serveSite } from '../support/site.js';

const LOGIN = { text: 'Welcome back.', body: '<form><input type="password" name="p"></form>' };
const OTHERS: ExampleSite = {
  ...manyPages(12),
  '/other': {},
  '/hidden': NOINDEX,
  '/login': { ...LOGIN, ...NOINDEX },
  '/account': LOGIN,
  '/file.pdf': '%PDF',
};
const KEPT = 15;
const change = (page: ExamplePage | null, options = {}, more: ExampleSite = {}) =>
  auditExample(
    { before: { ...OTHERS, '/a': {} }, site: { ...OTHERS, '/a': page, ...more } },
    options,
  );
const canonical = (path: string) => ({ canonical: `https://example.com${path}` });

describe('a lost page has one error on its own path, and one row', () => {
  test.each<[string, ExamplePage | null, string]>([
    ['404', null, 'page-removed'],
    ['500', { status: 500 }, 'http-error'],
    ['403', { status: 403 }, 'http-error'],
    ['204', { status: 204 }, 'soft-404'],
    ['304', { status: 304 }, 'page-lost'],
    ['a download', { headers: { 'content-type': 'binary/octet-stream' } }, 'page-lost'],
    ['plain text', { headers: { 'content-type': 'text/plain' } }, 'page-lost'],
    ['an empty file', { raw: '' }, 'soft-404'],
    ['noindex', NOINDEX, 'noindex'],
    ['an error page', { h1: 'Page not found', text: 'Sorry.' }, 'soft-404'],
    ['a maintenance notice', { h1: 'Down for maintenance', text: 'Sorry.' }, 'page-lost'],
    ['a canonical to another page', canonical('/other'), 'canonical-elsewhere'],
    ['a canonical to a noindex page', canonical('/hidden'), 'canonical-noindex'],
    ['a redirect to the home page', { redirect: '/' }, 'redirect-to-home'],
    ['a temporary redirect to the home page', { redirect: '/', status: 302 }, 'redirect-to-home'],
    ['a redirect to a noindex login', { redirect: '/login', status: 307 }, 'page-lost'],
    ['a redirect to an indexable login', { redirect: '/account' }, 'page-lost'],
    [
      'a redirect to another site’s login',
      { redirect: 'https://id.example.org/login' },
      'page-lost',
    ],
    ['a redirect to a noindex page', { redirect: '/hidden' }, 'page-lost'],
    ['a redirect to a file', { redirect: '/file.pdf' }, 'page-lost'],
    ['a redirect to a 404', { redirect: '/nothing' }, 'redirect-broken'],
    ['a redirect loop', { redirect: '/a' }, 'redirect-loop'],
    ['a redirect to localhost', { redirect: 'http://localhost:1/a' }, 'staging-url-leak'],
    ['a 302 to another site', { redirect: 'https://example.org/a', status: 302 }, 'page-lost'],
    ['a refresh', { head: '<meta http-equiv="refresh" content="5; url=/other">' }, 'meta-refresh'],
  ])('%s', async (_, page, rule) => {
    const report = await change(page);
    expect(counts(report)).toEqual({ kept: KEPT, lost: 1 });
    expect(report.pages.find(({ path }) => path === '/a')?.state).toBe('lost');
    expect(errors(report)).toContain(`${rule} /a`);
    expect(errors(report).includes('page-lost /a')).toBe(rule === 'page-lost');
    expect([report.verdict, rows(report)]).toEqual(['fail', [`${rule} /a`]]);
  });
});

test.each<[string, ExamplePage, string, ExampleSite?]>([
  ['a 301 to a new page', { redirect: '/b' }, 'moved', { '/b': {} }],
  ['a 302 to a search page', { redirect: '/other', status: 302 }, 'moved'],
  ['a 301 to another site', { redirect: 'https://example.org/a' }, 'moved'],
  ['a 301 to a guide about signing in', { redirect: '/docs/auth' }, 'moved', { '/docs/auth': {} }],
  [
    'a canonical to its other spelling',
    canonical('/a/'),
    'moved',
    { '/a/': { text: prose('/a') } },
  ],
  ['410', { status: 410 }, 'retired'],
  ['no response', { silent: true }, 'unverified'],
  ['a bot challenge', { status: 202, headers: { 'x-amzn-waf-action': 'challenge' } }, 'unverified'],
])('%s is not a loss', async (_, page, state, more) => {
  const report = await change(page, {}, more);
  expect([report.verdict, counts(report)]).toEqual(['pass', { kept: KEPT, [state]: 1 }]);
});

test('a page that moves to a new noindex page is one row, on the lost URL', async () => {
  const report = await change({ redirect: '/b' }, {}, { '/b': { text: prose('/a'), ...NOINDEX } });
  expect([rows(report), counts(report)]).toEqual([['page-lost /a'], { kept: KEPT, lost: 1 }]);
});

test('a 410 that the sitemap still lists gets the fix that clears it', async () => {
  const { causes } = await change({ status: 410, listed: true });
  expect(causes[0]?.fix.text).toContain('Take the URL out of the sitemap');
});

test.each([false, true])(
  'existing findings do not become new when canonicals gain a slash: %s',
  async (hadBoth) => {
    const page = { title: null, text: prose('x'), body: '<a href="/dead">Handbook</a>' };
    const both = (original: string, more = {}) => ({
      '/a': { ...page, ...canonical(original), ...more },
      '/a/': { ...page, ...canonical(original), ...more },
    });
    const before = hadBoth ? both('/a') : { '/a': page };
    const report = await auditExample({ before, site: both('/a/', { description: null }) });
    expect(regressions(report)).toEqual(['description-missing /a/']);
    expect(counts(report)).toEqual({ kept: 1, moved: 1 });
  },
);

describe('a run that shares no page with the baseline', () => {
  const sitemap = '<urlset><url><loc>https://example.com/v2/a</loc></url></urlset>';
  const section = {
    '/v2/': { linked: false, listed: false },
    '/v2/a': { linked: false, listed: false },
    '/v2/sitemap.xml': sitemap,
  };
  const run = async (mode: string, after: ExampleSite) => {
    const host = await openHost();
    const at = (folder: string) => ({
      siteUrl: 'https://example.com',
      url: host.url + folder,
      ...(mode === 'sitemap' && { sitemap: `${host.url}${folder}sitemap.xml` }),
    });
    return host.compare({ '/a': {} }, after, at('v2/'), at(''));
  };

  test.each(['crawl', 'sitemap'])('fails if the site has moved there: %s', async (mode) => {
    const report = await run(mode, { '/': null, ...section });
    expect([report.verdict, report.coverage.lost]).toEqual(['fail', 2]);
  });

  test.each(['crawl', 'sitemap'])('says so if it is only another section: %s', async (mode) => {
    const report = await run(mode, { '/a': {}, ...section });
    expect(report.coverage.baseline).toBe(0);
    expect(report.cautions?.join()).toContain('none of the baseline’s 2 search pages');
  });
});

test('a new site URL gives a caution', async () => {
  const host = await openHost();
  const report = await host.compare({}, {}, { siteUrl: 'https://example.org' }, {});
  expect(report.cautions?.join()).toContain('make sure that the old URLs redirect');
});

test('pages past max-pages are unverified', async () => {
  const host = await openHost();
  const report = await host.compare(manyPages(9), manyPages(9), { maxPages: 4 }, {});
  expect(counts(report)).toEqual({ kept: 4, unverified: 6 });
});

test('an error page that starts to return 404 is not a loss', async () => {
  const before = { '/a': { h1: 'Page not found', text: 'Sorry.' } };
  const report = await auditExample({ before, site: {} });
  expect([report.verdict, counts(report)]).toEqual(['pass', { kept: 1, retired: 1 }]);
});

test('a language’s home page cannot replace an article', async () => {
  const before = { '/de/': { lang: 'de' }, '/de/a': { lang: 'de' } };
  const report = await auditExample({ before, site: { ...before, '/de/a': { redirect: '/de/' } } });
  expect(rows(report)).toEqual(['redirect-to-home /de/a']);
});

test('the home page of a site in a folder cannot replace an article', async () => {
  const host = await openHost();
  const before = {
    '/': null,
    '/project/': { body: '<a href="/project/a">Guide</a>' },
    '/project/a': {},
  };
  const after = { ...before, '/project/a': { redirect: '/project/' } };
  const report = await host.compare(before, after, {
    url: `${host.url}project/`,
    siteUrl: 'https://example.com',
  });
  expect(rows(report)).toEqual(['redirect-to-home /project/a']);
});

describe('a loss that the config allows is retired', () => {
  const accept = (rule: string) => ({ accept: [{ rule, reason: 'Meant.' }] });
  test.each([
    ['accepted', null, accept('page-removed')],
    ['turned off', null, { rules: { 'page-removed': { severity: 'off' } } }],
    ['made a warning', NOINDEX, { rules: { noindex: { severity: 'warning' } } }],
    ['accepted as page-lost', { redirect: '/login' }, accept('page-lost')],
  ])('%s', async (_, page, options) => {
    const report = await change(page, options);
    expect([report.verdict, counts(report)]).toEqual(['pass', { kept: KEPT, retired: 1 }]);
  });

  test('unless the config only allows a different kind of loss', async () => {
    const report = await change(
      { redirect: '/login' },
      { rules: { noindex: { severity: 'off' } } },
    );
    expect(counts(report)).toEqual({ kept: KEPT, lost: 1 });
  });

  test('a site-wide noindex is one row, and one entry accepts it', async () => {
    const example = { before: manyPages(6), site: { '/': NOINDEX, ...manyPages(6, NOINDEX) } };
    const report = await auditExample(example);
    expect([rows(report), counts(report)]).toEqual([['site-unindexable site'], { lost: 7 }]);
    expect(errors(report)).toContain('noindex /blog/post-3');
    const accepted = await auditExample(example, accept('site-unindexable'));
    expect([accepted.verdict, counts(accepted)]).toEqual(['pass', { retired: 7 }]);
  });
});

test('a page that production has lost too is retired', async () => {
  const download = { '/a': { headers: { 'content-type': 'binary/octet-stream' } } };
  const [baseline, production] = [await openHost(), await openHost()];
  baseline.deploy({ '/a': {}, '/b': {}, '/c': {} }, production.url);
  production.deploy({ ...download, '/c': {} }, production.url);
  const preview = await serveSite(download, { published: production.url });
  const report = await audit({
    url: preview.url,
    siteUrl: production.url,
    baseline: baseline.url,
    confirmOnProduction: true,
  });
  expect([rows(report), counts(report)]).toEqual([
    ['page-removed /c'],
    { kept: 1, retired: 2, lost: 1 },
  ]);
});

test('three pages behind a login are one row, with no advice to link to the login', async () => {
  const guarded = ['/x/a', '/x/b', '/x/c'];
  const host = await openHost();
  const report = await host.compare(
    { ...OTHERS, ...Object.fromEntries(guarded.map((path) => [path, {}])) },
    {
      ...OTHERS,
      ...Object.fromEntries(
        guarded.map((path) => [
          path,
          { redirect: `/login?next=${path}`, status: 307, listed: true },
        ]),
      ),
    },
  );
  expect(errors(report)).toEqual(guarded.map((path) => `page-lost ${path}`));
  expect(rows(report)).toEqual(['page-lost /x/**']);
  expect(JSON.stringify(report.findings)).not.toMatch(/(linking to|List|moved to) `\/login/);
});

test('a page that turns noindex and leaves the audited sitemap is lost', async () => {
  const host = await openHost();
  const options = { url: undefined, sitemap: `${host.url}sitemap.xml` };
  const report = await host.compare({ '/a': {} }, { '/a': NOINDEX }, options);
  expect([rows(report), counts(report)]).toEqual([['noindex /a'], { kept: 1, lost: 1 }]);
});

test('a removed page is one row, although links name its other spelling', async () => {
  const host = await openHost({ fixesSlash: true });
  const links = { '/about': { body: '<a href="/blog/x">The post</a>' } };
  const report = await host.compare({ ...links, '/blog/x/': {} }, links);
  expect(regressions(report)).toContain('link-broken /about');
  expect(rows(report)).toEqual(['page-removed /blog/x/']);
});

test.each([
  ['noindex', '<meta name="robots" content="noindex">', 'We will be back soon'],
  ['indexable', '', 'Gleich wieder da'],
])('a site that becomes one %s notice is one row', async (_, meta, words) => {
  const raw = `<!doctype html>${meta}<title>${words}</title><p>${words}. ${prose('x', 25)}`;
  const notice = { raw, headers: { 'content-type': 'text/html' } };
  const host = await openHost({ notFound: (__, replies) => replies.get('/')! });
  const down = { '/': notice, '/robots.txt': null, '/sitemap.xml': null };
  const report = await host.compare(manyPages(8), down);
  expect([rows(report), counts(report)]).toEqual([['page-lost /**'], { lost: 9 }]);
  expect(report.causes[0]?.title).toContain(words);
});

describe('a canonical that redirects back to its page', () => {
  const docs = (edit: Record<string, ExamplePage | null> = {}): ExampleSite =>
    Object.fromEntries(
      Object.entries({ a: {}, b: {}, c: {}, d: {}, ...edit }).map(([name, page]) => [
        `/docs/${name}/`,
        page && { ...canonical(`/docs/${name}`), ...page },
      ]),
    );

  test('is one warning, and the page is a search page', async () => {
    const host = await openHost({ fixesSlash: true });
    host.deploy(docs());
    const report = await audit({ url: host.url });
    const warnings = report.causes.filter(({ severity }) => severity !== 'notice');
    expect(warnings.map(({ rule, severity }) => [rule, severity])).toEqual([
      ['canonical-redirect', 'warning'],
    ]);
    expect([counts(report), report.cautions]).toEqual([{ added: 5 }, undefined]);
  });

  test.each([
    [null, 'page-removed'],
    [{ title: null }, 'title-missing'],
    [{ description: null }, 'description-missing'],
    [NOINDEX, 'noindex'],
  ])('does not hide %j', async (page, rule) => {
    const host = await openHost({ fixesSlash: true });
    expect(rows(await host.compare(docs(), docs({ b: page })))).toEqual([`${rule} /docs/b/`]);
  });
});

test.each(['https://example.com/nothing', 'http://localhost:4000/a', 'file:///a'])(
  'a page with the unusable canonical %s is checked in full',
  async (href) => {
    const report = await auditExample({
      before: { '/a': { canonical: href } },
      site: { '/a': { canonical: href, title: null } },
    });
    expect([rows(report), counts(report)]).toEqual([['title-missing /a'], { kept: 2 }]);
  },
);

test('every format shows the ledger in one line', async () => {
  const report = await change({ redirect: '/b' }, {}, { '/b': {}, '/c': {}, '/d': {} });
  const line = '18 pages: 15 kept, 1 moved, 2 new';
  expect(report.coverage.baseline).toBe(16);
  expect(renderMarkdown(report).trimEnd().split('\n').at(-1)).toContain(line);
  expect(renderText(report)).toContain(line);
  expect(renderHtml(report)).toContain(line);
});

test.each([
  [NOINDEX, 'noindex on 4 pages'],
  [canonical('/x'), 'a canonical that names another page on 4 pages'],
  [{ canonical: 'https://example.org/' }, 'a canonical that names `example.org`'],
])('a gate that protects under half of the pages says why: %j', async (page, reason) => {
  const site = { '/x': {}, ...manyPages(4, page) };
  const report = await auditExample({ before: site, site });
  expect(report.notes[0]).toContain('search engines can index only 2 of the 6 HTML pages');
  expect(report.notes[0]).toContain(reason);
  expect(renderMarkdown(report).split('<details>')[0]).toContain('The gate protects few pages');
  expect((await auditExample({ site: { ...site, '/y': {}, '/z': {} } })).cautions).toBeUndefined();
});
