import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSitemap } from '../../src/crawl/targets/sitemap-parser.js';
import { audit, buildSitemap } from '../../src/index.js';
import { sitemapFiles } from '../../src/tools/sitemap/xml.js';
import { runCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';
import { HOST_NOINDEX, NOINDEX, serveSite, siteFiles } from '../support/site.js';

const languages = ['en" href="/a', 'de" href="/de/a', 'fr" href="/private']
  .map((rest) => `<link rel="alternate" hreflang="${rest}">`)
  .join('');
const SITE = {
  '/a': {
    head: `${languages}<script type="application/ld+json">{"@context":"https://schema.org","@type":"WebPage","dateModified":"2024-05-06"}</script>`,
  },
  '/de/a': { head: languages, lang: 'de' },
  '/shop?kind=a&b': {},
  '/private': NOINDEX,
  '/copy': { canonical: '/a' },
  '/old': { redirect: '/a' },
  '/gone': { status: 404, linked: true },
  '/sitemap.xml': `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><url><loc>https://example.com/</loc><lastmod>2023-01-02</lastmod></url>
    <url><loc>https://example.com/de/a</loc><lastmod>yesterday</lastmod></url></urlset>`,
};

test('lists a preview’s indexable pages by their production URLs, and the result passes our sitemap rules', async () => {
  const { url } = await serveSite(SITE, { headers: HOST_NOINDEX });
  const { exitCode, stdout } = await runCli(['sitemap', url, '--environment', 'preview']);
  const alternates = [
    { lang: 'en', href: 'https://example.com/a' },
    { lang: 'de', href: 'https://example.com/de/a' },
  ];
  expect([exitCode, parseSitemap(Buffer.from(stdout)).entries]).toEqual([
    0,
    [
      { href: 'https://example.com/', lastmod: '2023-01-02' },
      { href: 'https://example.com/a', lastmod: '2024-05-06', alternates },
      { href: 'https://example.com/de/a', alternates },
      { href: 'https://example.com/shop?kind=a&b' },
    ],
  ]);
  const report = await audit({ url: (await serveSite({ ...SITE, '/sitemap.xml': stdout })).url });
  expect(report.findings.filter(({ rule }) => rule.startsWith('sitemap'))).toEqual([]);
});

test('more than 50,000 URLs are split into several files with an index', () => {
  const urls = Array.from({ length: 50_001 }, (_, index) => ({
    url: `https://example.com/docs/${index}`,
    alternates: [],
  }));
  const files = Object.entries(sitemapFiles(urls, 'https://example.com/docs/')).map(
    ([name, xml]) => {
      const { kind, entries } = parseSitemap(Buffer.from(xml));
      return [name, kind, entries.length, entries.at(-1)?.href];
    },
  );
  expect(files).toEqual([
    ['sitemap.xml', 'index', 2, 'https://example.com/docs/sitemap-2.xml'],
    ['sitemap-1.xml', 'urlset', 50_000, 'https://example.com/docs/49999'],
    ['sitemap-2.xml', 'urlset', 1, 'https://example.com/docs/50000'],
  ]);
});

test('warns when the sitemap may be incomplete, and fails when the production URL is unknown', async () => {
  const directory = tempFolder(siteFiles({ '/a': {}, '/b': {} }));
  const { exitCode, stderr, cwd } = await runCli([
    'sitemap',
    directory,
    '--max-pages',
    '2',
    '--out',
    'made',
  ]);
  expect([exitCode, stderr, readdirSync(join(cwd, 'made'))]).toEqual([
    1,
    expect.stringContaining('max-pages'),
    ['sitemap.xml'],
  ]);
  await expect(
    buildSitemap({ directory: tempFolder({ 'index.html': '<title>Home</title>' }) }),
  ).rejects.toThrow('give it in site-url');
});
