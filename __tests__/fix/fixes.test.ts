import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { writeRedirects } from '../../src/fix/snippets/redirects.js';
import { FRAMEWORKS } from '../../src/frameworks/index.js';
import { redirectsFileSyntax } from '../../src/hosts/redirects-file.js';
import { audit } from '../../src/index.js';
import { canonicalTag, metaTag, titleTag } from '../../src/page/markup.js';
import type { ExampleSite } from '../../src/rules/example.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { prose } from '../../src/testing/example-site.js';
import { tempFolder } from '../support/folder.js';
import { manyPages, NOINDEX, serveSite } from '../support/site.js';

/** `next-pages` is a Next.js project that has only a `pages` folder. */
function writeTags(tags, name: string) {
  const project = {
    read: () => '',
    has: (first: string) => name === 'next-pages' && first === 'pages',
  };
  return FRAMEWORKS.find((each) => name.startsWith(each.name))!.tagSyntax!(project).write(tags);
}

const manifest = (name: string) => ({
  'package.json': JSON.stringify({ dependencies: { [name]: '1' } }),
});
const fresh = ({ causes }: Awaited<ReturnType<typeof audit>>) =>
  causes.filter(({ state, severity }) => state === 'new' && severity !== 'notice');

async function causesOf(before: ExampleSite, site: ExampleSite, options = {}, headers = {}) {
  const [old, now] = [await serveSite(before, { headers }), await serveSite(site)];
  return fresh(await audit({ url: now.url, baseline: old.url, ...options }));
}

describe('a lost tag', () => {
  const before = { '/a': { description: 'Fish & "chips"' } };

  test.each([
    [{}, '<meta name="description" content="Fish &amp; &quot;chips&quot;">'],
    [manifest('next'), 'export const metadata = {\n  description: "Fish & \\"chips\\"",\n};'],
    [
      { ...manifest('next'), 'pages/a.js': '' },
      '<Head>\n  <meta name="description" content="Fish &amp; &quot;chips&quot;" />\n</Head>',
    ],
    [manifest('nuxt'), 'useSeoMeta({\n  description: "Fish & \\"chips\\"",\n});'],
    [
      manifest('@sveltejs/kit'),
      '<svelte:head>\n  <meta name="description" content="Fish &amp; &quot;chips&quot;">\n</svelte:head>',
    ],
    [{ 'hugo.toml': '' }, '---\ndescription: "Fish & \\"chips\\""\n---'],
  ])('is restored from the baseline, in the syntax of %j', async (files, snippet) => {
    const [cause] = await causesOf(
      before,
      { '/a': { description: null } },
      { source: tempFolder(files) },
    );
    expect(cause.fix).toEqual({ text: 'Restore the meta description.', snippet });
  });

  test('on many pages gets a template, or a snippet marked as an example', async () => {
    const sides = [manyPages(3), manyPages(3, { canonical: null })] as const;
    const [astro] = await causesOf(...sides, { source: tempFolder(manifest('astro')) });
    expect(astro.fix.snippet).toContain('new URL(Astro.url.pathname, Astro.site)');
    const [plain] = await causesOf(...sides);
    expect(plain.fix.text).toContain('The snippet is for `/blog/post-0`; each page needs its own.');
  });
});

test('page text is escaped in every syntax', () => {
  const hostile = '{{ site.secret }} ${x} {% raw %}</title></script>"\n---';
  const tags = [titleTag(hostile), metaTag('description', hostile)];
  for (const idiom of ['astro', 'sveltekit', 'next-pages'])
    expect(writeTags(tags, idiom)).not.toMatch(/[{}]|<\/script/);
  expect(parse(writeTags(tags, 'jekyll').slice(4, -4))).toEqual({
    title: hostile,
    description: hostile,
  });
  const run = (code: string) =>
    new Function('useSeoMeta', `return ${code.replace('export const metadata =', '')}`)(
      (value: object) => value,
    );
  expect(run(writeTags(tags, 'nuxt'))).toEqual({ title: hostile, description: hostile });
  expect(run(writeTags([...tags, canonicalTag('https://a.test/')], 'next'))).toEqual({
    title: hostile,
    description: hostile,
    alternates: { canonical: 'https://a.test/' },
  });
});

test('a draft comes from the page, and is marked as one', async () => {
  const text =
    'Our seeds are grown on the farm and packed by hand. They ship within two days of your order.';
  const titled = Object.fromEntries(
    ['/', '/b', '/c'].map((path) => [path, { title: `All there is to know of ${path} | Acme` }]),
  );
  const { findings } = await auditExample({
    site: { ...titled, '/a': { title: null, description: null, h1: 'Seeds', text } },
  });
  const fixOf = (id: string) => findings.find(({ rule }) => rule === id)?.fix;
  expect(fixOf('title-missing')).toMatchObject({
    snippet: '<title>Seeds | Acme</title>',
    draft: true,
    text: expect.stringContaining('is a draft'),
  });
  expect(fixOf('description-missing')?.snippet).toBe(`<meta name="description" content="${text}">`);
});

test.each([
  ['/pricng', '/pricing'],
  ['/Pricing.html', '/pricing'],
  ['/old-folder/install', '/docs/install'],
  ['/blog/post-7', undefined],
  ['/careers', undefined],
])('a broken link to %s suggests %s', async (href, meant) => {
  const site = {
    ...manyPages(1),
    '/pricing': {},
    '/docs/install': {},
    '/': { body: `<a href="${href}">Read on about it</a>` },
  };
  const { fix } = (await auditExample({ site })).findings[0];
  expect(/`(.*)`/.exec(fix.text)?.[1]).toBe(meant);
});

describe('a removed page', () => {
  const page = (seed: string) => ({ text: prose(seed), h1: seed });

  test.each([
    [{}, '/pricing /plans 301'],
    [
      { 'x-vercel-id': '1' },
      '{ "source": "/pricing", "destination": "/plans", "permanent": true }',
    ],
    [{ server: 'nginx/1.26' }, 'location = /pricing { return 301 /plans; }'],
    [{ server: 'Apache' }, 'RedirectMatch 301 ^/pricing$ /plans'],
  ])('gets the redirect line for the host that responds with %j', async (headers, snippet) => {
    const edited = { ...page('pricing'), text: `${prose('pricing')} and a new last sentence` };
    const [cause] = await causesOf(
      { '/pricing': page('pricing') },
      { '/plans': edited, '/other': {} },
      {},
      headers,
    );
    expect(cause.fix).toMatchObject({
      text: expect.stringContaining('`/plans`, which has much the same content'),
      snippet,
    });
  });

  test('in a renamed folder is one row and one line', async () => {
    const folder = (name: string) =>
      Object.fromEntries([...'abcde'].map((seed) => [`/${name}/${seed}`, page(seed)]));
    expect(await causesOf(folder('news'), folder('blog'))).toMatchObject([
      { pageCount: 5, pattern: '/news/**', fix: { snippet: '/news/* /blog/:splat 301' } },
    ]);
  });

  test('moved into its own folder gets no rule that would loop', () => {
    const moves = [...'abc'].map((name) => ({ from: `/docs/${name}`, to: `/docs/v1/${name}` }));
    expect(writeRedirects(moves, redirectsFileSyntax)?.snippet.split('\n')).toHaveLength(3);
  });

  test('is the cause of its broken links, sitemap entry and alternates', async () => {
    const head =
      '<link rel="alternate" hreflang="en" href="https://example.com/a"><link rel="alternate" hreflang="de" href="https://example.com/de">';
    const report = await auditExample({
      before: { '/a': { head }, '/de': { head, lang: 'de' } },
      site: { '/a': { head }, '/de': { status: 404, linked: true, listed: true } },
    });
    expect(
      fresh(report).map(({ rule, consequences }) => [
        rule,
        consequences.map((each) => each.rule).sort(),
      ]),
    ).toEqual([['page-removed', ['hreflang-broken', 'link-broken', 'sitemap-url-broken']]]);
  });
});

test('a site-wide noindex is one row', async () => {
  const site = { '/': { ...NOINDEX, listed: true }, ...manyPages(8, { ...NOINDEX, listed: true }) };
  expect(fresh(await auditExample({ before: manyPages(8), site }))).toMatchObject([
    { rule: 'site-unindexable' },
  ]);
});

describe('order', () => {
  const linking = manyPages(10, { body: '<a href="/popular">The popular page</a>' });
  const sides = [{ ...linking, '/popular': {}, '/quiet': {} }, linking] as const;
  const withTraffic = (csv: string | Buffer) =>
    causesOf(...sides, { traffic: join(tempFolder({ 'Pages.csv': csv }), 'Pages.csv') });

  test('follows reach in the link graph', async () => {
    expect((await causesOf(...sides)).map(({ pattern }) => pattern)).toEqual([
      '/popular',
      '/quiet',
    ]);
  });

  test.each([
    'Top pages,Clicks,Impressions,CTR,Position\nhttps://example.com/quiet,"1,200",9000,13.3%,2.1\nhttps://example.com/quiet#faq,34,1,1%,1\nhttps://example.com/popular/,5,1,1%,1',
    Buffer.from(
      '\uFEFFHäufigste Seiten;Klicks;CTR\r\nhttps://example.com/quiet;1.234;13,3%\r\nhttps://example.com/popular;5;1%\r\n',
      'utf16le',
    ),
  ])('follows clicks, and reports the clicks at risk (export %#)', async (csv) => {
    expect(await withTraffic(csv)).toMatchObject([
      { pattern: '/quiet', clicks: 1234 },
      { pattern: '/popular', clicks: 5 },
    ]);
  });

  test.each([
    ['Top queries,Clicks\nred shoes,3', 'needs a column of pages and one named Clicks'],
    ['Page,Clicks\n/a,1.2K', 'line 2: "1.2K" is not a number of clicks'],
  ])('refuses the export %j', async (csv, message) => {
    await expect(withTraffic(csv)).rejects.toThrow(message);
  });
});
