import { describe, expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import { CATALOGUE } from '../../src/rules/catalogue.js';
import type { ExamplePage, ExampleSite } from '../../src/rules/example.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { errors, regressions, rows, states } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { openHost } from '../support/hosts.js';
import { manyPages } from '../support/site.js';

const DEFAULTS = { title: 'Acme', description: 'Acme sells seeds.' };
const branded = (name: string) => ({ title: `${name} | Acme` });

describe.each(['title', 'description'] as const)('a page’s own %s', (field) => {
  const shared = { [field]: DEFAULTS[field] };
  const rule = `${field}-duplicate`;

  test('that is replaced by the layout’s default is one error', async () => {
    const report = await auditExample({
      before: { '/': shared, ...manyPages(8) },
      site: { '/': shared, ...manyPages(8, shared) },
    });
    expect([report.verdict, rows(report)]).toEqual(['fail', [`${rule} /blog/**`]]);
    expect(errors(report)).toHaveLength(8);
  });

  test('is lost on a single page too', async () => {
    const report = await auditExample({
      before: { '/': shared, '/a': {} },
      site: { '/': shared, '/a': shared },
    });
    expect([errors(report), rows(report)]).toEqual([[`${rule} /a`], [`${rule} /a`]]);
  });

  test('is not lost when it is reworded, or was never the page’s own', async () => {
    const report = await auditExample({
      before: { '/a': {}, ...manyPages(4, shared) },
      site: { '/a': { [field]: 'New words' }, ...manyPages(5, { [field]: 'Acme Ltd' }) },
    });
    expect(regressions(report)).toEqual([]);
  });
});

test('a title that is now only the site’s name is lost', async () => {
  const before = { '/': branded('Home'), '/a': branded('A'), '/b': branded('B') };
  const report = await auditExample({ before, site: { ...before, '/a': { title: ' | Acme' } } });
  expect(errors(report)).toEqual(['title-duplicate /a']);
  const home = await auditExample({ before, site: { ...before, '/': { title: 'Acme' } } });
  expect(regressions(home)).toEqual([]);
});

test('translations that get one new title have lost nothing', async () => {
  const pages = (page: ExamplePage) =>
    Object.fromEntries(['de', 'fr', 'es'].map((lang) => [`/${lang}/a`, { lang, ...page }]));
  const report = await auditExample({ before: pages({}), site: pages({ title: 'API' }) });
  expect(regressions(report)).toEqual([]);
});

const SAME = { title: 'One title' };
const hreflang = (lang: string, path: string) => ({
  ...SAME,
  head: `<link rel="alternate" hreflang="${lang}" href="https://example.com${path}">`,
});
test.each<[string, ExampleSite, number]>([
  ['products with ids', { '/p/123': SAME, '/p/456': SAME }, 2],
  ['products with ids in a row', { '/p/1': SAME, '/p/2': SAME, '/p/3': SAME }, 3],
  ['posts with ids', { '/?p=123': SAME, '/?p=456': SAME }, 2],
  ['pages of a list', { '/news': SAME, '/news/p/2': SAME, '/news/p/3': SAME }, 0],
  ['one page with hreflang', { '/a': hreflang('en', '/a'), '/b': SAME }, 2],
  ['one page with a regional hreflang', { '/a': hreflang('en-US', '/a'), '/b': SAME }, 2],
  ['two regions', { '/a': hreflang('en-US', '/a'), '/b': hreflang('en-GB', '/b') }, 0],
])('a shared title on %s', async (_, site, findings) => {
  expect(states(await auditExample({ site }), 'title-duplicate')).toHaveLength(findings);
});

const urlset = (...urls: string[]) =>
  `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;
const index = (url: string) =>
  `<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><sitemap><loc>${url}</loc></sitemap></sitemapindex>`;

test('a sitemap whose entries lose their host is one error', async () => {
  const pages = { '/about': {}, '/shop': {} };
  const report = await auditExample({
    before: pages,
    site: { ...pages, '/sitemap.xml': urlset('https://', 'https://about/', 'https://shop/') },
  });
  expect([report.verdict, rows(report)]).toEqual(['fail', ['sitemap-url-foreign site']]);
  expect(report.causes[0]?.title).toContain('2 URLs');
});

test('a sitemap index whose entries lose their host is one error', async () => {
  const pages = { '/pages.xml': urlset('https://example.com/') };
  const report = await auditExample({
    before: { ...pages, '/sitemap.xml': index('https://example.com/pages.xml') },
    site: { ...pages, '/sitemap.xml': index('https://undefined/pages.xml') },
  });
  expect(errors(report)).toEqual(['sitemap-url-foreign site']);
});

test('a URL with the local address is a leak, even if the baseline was served there too', async () => {
  const host = await openHost();
  const baseline = tempFolder();
  host.deploy({ '/a': {} });
  await audit({ url: host.url, out: baseline });
  host.deploy({ '/a': {} }, host.url.replace('127.0.0.1', 'localhost'));
  const report = await audit({ url: host.url, baseline });
  expect(rows(report)).toEqual(['staging-url-leak /**']);
  expect(errors(report)).toEqual(
    expect.arrayContaining(['staging-url-leak site', 'staging-url-leak /a']),
  );
});

test('a script that starts to return 403 is broken, even under a new hash', async () => {
  const site = (hash: string, file: ExamplePage | string) => ({
    '/a': { head: `<script defer src="/app.${hash}.js"></script>` },
    [`/app.${hash}.js`]: file,
  });
  const refused = site('9f8e7d6c', { status: 403 });
  expect(rows(await auditExample({ before: site('1a2b3c4d', ''), site: refused }))).toEqual([
    'asset-broken /a',
  ]);
  expect(errors(await auditExample({ before: refused, site: refused }))).toEqual([]);
});

const withBaseline = CATALOGUE.flatMap(({ id, examples }) =>
  examples.fail
    .filter(({ before }) => before)
    .map((example) => [id, example.name, example] as const),
);
test.each(withBaseline)(
  '%s, %s: search pages score the same without a baseline',
  async (...row) => {
    const example = row[2];
    const [compared, alone] = [
      await auditExample(example),
      await auditExample({ ...example, before: undefined }),
    ];
    const scores = new Map(compared.pages.map(({ path, score }) => [path, score]));
    const searchPages = alone.pages.filter(({ indexable }) => indexable);
    expect(searchPages.map(({ path }) => [path, scores.get(path)])).toEqual(
      searchPages.map(({ path, score }) => [path, score]),
    );
  },
);
