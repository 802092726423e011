import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { audit, type AuditOptions } from '../../src/index.js';
import type { ExampleSite } from '../../src/rules/example.js';
import { EXAMPLE_URL, prose } from '../../src/testing/example-site.js';
import { counts, errors, regressions, rows } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { siteFiles } from '../support/site.js';

type Files = Record<string, string | Uint8Array>;

const inFolder = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, body]) => [`${folder}/${name}`, body]));
const built = (site: ExampleSite, published?: string) =>
  inFolder('dist', { ...siteFiles(site, published), '404.html': '<title>Not found</title>' });
const auditProject = (source: string, options: AuditOptions = {}) =>
  audit({ directory: join(source, 'dist'), source, ...options });
const run = (files: Files, options?: AuditOptions) => auditProject(tempFolder(files), options);
async function baselineOf(files: Files, options: AuditOptions = {}) {
  const out = tempFolder();
  await run(files, { ...options, out });
  return out;
}

const SITE = { '/docs/a/': {}, '/docs/b/': {} };
const CONFIGS: Record<string, Files> = {
  vercel: { 'vercel.json': '{}' },
  netlify: { 'netlify.toml': '[build]\npublish = "dist"\n' },
  'cloudflare-pages': { 'wrangler.toml': 'pages_build_output_dir = "./dist"\n' },
  'cloudflare-workers': {
    'wrangler.jsonc': '{ // the site\n "assets": { "directory": "./dist", },\n}',
  },
};

describe('choosing the host', () => {
  test.each(Object.entries(CONFIGS))('the report names %s', async (name, config) => {
    const report = await run({ ...built(SITE), ...config });
    expect(report.site.hostRules).toBe(name);
    expect(report.notes.join()).toMatch(
      new RegExp(`${name.replace('-', ' ')}’s rules, with .*${Object.keys(config)[0]}`, 'i'),
    );
  });

  test.each<[string, Files, AuditOptions, string]>([
    ['no config', {}, {}, 'generic'],
    [
      'the option overrides a config',
      CONFIGS.vercel,
      { hostRules: 'cloudflare-pages' },
      'cloudflare-pages',
    ],
    [
      'the option ignores a broken config',
      { 'vercel.json': '{' },
      { hostRules: 'generic' },
      'generic',
    ],
    ['the directory’s parent, without `source`', CONFIGS.netlify, { source: undefined }, 'netlify'],
    [
      'a config for another folder',
      { 'netlify.toml': '[build]\npublish = "app"', 'app/index.html': '' },
      {},
      'generic',
    ],
    ['a Worker with no assets', { 'wrangler.toml': 'main = "api.js"' }, {}, 'generic'],
  ])('%s', async (_, files, options, expected) => {
    expect((await run({ ...built(SITE), ...files }, options)).site.hostRules).toBe(expected);
  });

  test('the nearest config wins in a monorepo, and a second one is named', async () => {
    const app = { ...built(SITE), ...CONFIGS.netlify, ...CONFIGS['cloudflare-pages'] };
    const source = tempFolder({ ...inFolder('apps/web', app), ...CONFIGS.vercel });
    const report = await audit({ directory: join(source, 'apps/web/dist'), source });
    expect(report.site.hostRules).toBe('netlify');
    expect(report.notes.join()).toMatch(/wrangler.toml` was not used; set `host-rules`/);
  });
});

describe('a header that hides pages fails the gate', () => {
  const vercel = (source: string) =>
    JSON.stringify({ headers: [{ source, headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] }] });
  const ALL = ['site-unindexable site'];
  const DOCS = ['noindex /docs/**'];
  const MANY = { ...SITE, '/a/': {}, '/b/': {}, '/c/': {} };
  test.each<[string, Files, string[]]>([
    ['vercel', { 'vercel.json': vercel('/(.*)') }, ALL],
    ['vercel', { 'vercel.json': vercel('/docs/(.*)') }, DOCS],
    [
      'netlify',
      { 'netlify.toml': '[[headers]]\nfor = "/docs/*"\nvalues = { X-Robots-Tag = "noindex" }' },
      DOCS,
    ],
    ['netlify', { _headers: '/*\n  X-Robots-Tag: noindex' }, ALL],
    ['cloudflare-pages', { 'dist/_headers': '/docs/*\r\n  X-Robots-Tag: noindex\r\n' }, DOCS],
    [
      'cloudflare-workers',
      { 'dist/_headers': 'https://example.com/*\n  X-Robots-Tag: noindex' },
      ALL,
    ],
    ['generic', { 'dist/_headers': '/*\n  X-Robots-Tag: noindex' }, ALL],
    [
      'generic',
      {
        'dist/_headers':
          '/*\n  X-Frame-Options: DENY\nhttps://:project.pages.dev/*\n  X-Robots-Tag: noindex',
      },
      [],
    ],
  ])('%s: %j', async (host, change, expected) => {
    const before = { ...built(MANY), ...CONFIGS[host] };
    const baselines = [
      await baselineOf(before),
      join(tempFolder(before), 'dist'),
      tempFolder(siteFiles(MANY)),
    ];
    for (const baseline of baselines)
      expect(rows(await run({ ...before, ...change }, { baseline }))).toEqual(expected);
  });
});

describe('a suggested redirect clears the gate when it is pasted', () => {
  const pages = (paths: string[]) =>
    Object.fromEntries(
      paths.map((path, index) => [path, { text: prose(`topic ${index}`), h1: `Topic ${index}` }]),
    );
  const MOVES: [string, string[], string[], string?][] = [
    ['one page', ['/old/'], ['/new/']],
    ['a folder', ['/old/a/', '/old/b/', '/old/c/d/'], ['/new/a/', '/new/b/', '/new/c/d/']],
    [
      'odd characters',
      ['/caf%C3%A9%20(old)/', '/c++:intro/'],
      ['/caf%C3%A9%20(new)/', '/cpp:intro/'],
    ],
    ['a base path', ['/old/'], ['/new/'], `${EXAMPLE_URL}shop/`],
  ];
  const cases = [...Object.keys(CONFIGS), 'generic'].flatMap((host) =>
    MOVES.map((move) => [host, ...move] as const),
  );

  test.each(cases)('%s, %s', async (host, _, from, to, published) => {
    // A Next.js export has no server, so its redirects belong in the host's file too.
    const config = { ...CONFIGS[host], 'package.json': '{ "dependencies": { "next": "16" } }' };
    const baseline = await baselineOf({ ...built(pages(from), published), ...config });
    const project = tempFolder({ ...built(pages(to), published), ...config });
    const fixes = (await auditProject(project, { baseline })).causes
      .filter(({ state, severity }) => state === 'new' && severity === 'error')
      .map(({ fix }) => fix);
    const snippets = fixes.map(({ snippet }) => snippet);
    expect(fixes[0].text).toContain(host === 'vercel' ? '`vercel.json`' : '`public/_redirects`');
    if (host === 'vercel')
      writeFileSync(join(project, 'vercel.json'), `{ "redirects": [${snippets.join()}] }`);
    else writeFileSync(join(project, 'dist/_redirects'), snippets.join('\n'));

    const report = await auditProject(project, { baseline });
    expect([errors(report), counts(report)]).toEqual([[], { kept: 1, moved: from.length }]);
  });
});

describe('files that cannot be used', () => {
  test.each([
    ['vercel.json', '{\n  "redirects": [],\n}', /line 3/],
    ['vercel.json', '', /line 1/],
    [
      'vercel.json',
      '{ "redirects": [\n{ "source": "/a", "destination": "/b" },\n{ "source": "/a" }\n] }',
      /line 3: redirects.1.destination/,
    ],
    [
      'vercel.json',
      '{ "redirects": [\n\n{ "source": "/a/*", "destination": "/b" }] }',
      /line 3: Redirect has invalid `source`/,
    ],
    ['netlify.toml', '[build]\npublish = dist\n', /line 2/],
    [
      'netlify.toml',
      '[[redirects]]\nfrom = "/a"\nto = "/b"\n[[redirects]]\nfrom = "/c"\nforce = "yes"',
      /line 6: redirects.1.force/,
    ],
    [
      'wrangler.jsonc',
      '{\n"assets": {\n"html_handling": "auto" } }',
      /line 3: assets.html_handling/,
    ],
  ])('%s with %j is an error with its line', async (name, text, problem) => {
    await expect(run({ ...built({}), [name]: text })).rejects.toThrow(
      new RegExp(`${name} cannot be read: ${problem.source}`),
    );
  });

  test.each<[string, Files, RegExp]>([
    [
      'vercel',
      {
        'vercel.json':
          '{ "redirects": [\n{ "source": "/", "destination": "/de", "has": [{ "type": "header", "key": "x-country" }] }] }',
      },
      /vercel.json`, line 2, was not applied: it depends on the visitor/,
    ],
    [
      'vercel',
      { 'dist/_redirects': '/a /b' },
      /`_redirects` was not applied: Vercel does not read/,
    ],
    [
      'netlify',
      { 'dist/_redirects': '# by country\n/ /de 302! Country=de\n/ /fr 302! Language=fr' },
      /lines 2 and 3, was not applied: it depends on the visitor/,
    ],
    [
      'netlify',
      { 'netlify.toml': '\n[[redirects]]\nfrom = "/a"' },
      /netlify.toml`, line 2, was not applied/,
    ],
    [
      'cloudflare-pages',
      { 'dist/_redirects': '/a /b 301!' },
      /line 1, was not applied: Cloudflare allows only the statuses/,
    ],
    [
      'cloudflare-pages',
      {
        'dist/_redirects': ['/x/* /y', ...Array.from({ length: 100 }, (_, n) => `/${n} /b`)].join(
          '\n',
        ),
      },
      /line 101, was not applied: Cloudflare reads/,
    ],
    [
      'cloudflare-workers',
      { 'dist/_headers': 'X-Robots-Tag: noindex' },
      /_headers`, line 1, was not applied/,
    ],
    [
      'cloudflare-pages',
      { 'functions/a.js': '' },
      /`functions` was not applied: crawlgate runs no server code/,
    ],
    [
      'cloudflare-pages',
      { _redirects: '/a /b' },
      /`_redirects` was not applied: it is in the project’s root/,
    ],
    [
      'cloudflare-workers',
      { 'wrangler.jsonc': '{ "assets": {}, "env": { "live": { "assets": {} } } }' },
      /`env.live.assets` was not applied/,
    ],
  ])('%s: %j gets a note', async (host, files, note) => {
    const report = await run({ ...built({}), ...CONFIGS[host], ...files });
    expect([report.verdict, report.notes.join('\n')]).toEqual([
      'pass',
      expect.stringMatching(note),
    ]);
  });
});

test('a page that `.assetsignore` lists is lost, and is not requested again later', async () => {
  const before = {
    ...built({ '/draft/': { linked: false, listed: false } }),
    ...CONFIGS['cloudflare-workers'],
  };
  const after = { ...before, 'dist/.assetsignore': 'draft' };
  expect(rows(await run(after, { baseline: await baselineOf(before) }))).toEqual([
    'page-removed /draft/',
  ]);
  expect(errors(await run(after))).toEqual([]);
});

describe('when the baseline was served by other rules', () => {
  // Vercel does not serve about.html at /about, unless `cleanUrls` is set.
  const site = { '/about': {}, '/docs/': {}, '/pricing/': {} };
  const { '/pricing/': _removed, ...smaller } = site;

  test('a snapshot from before host rules blames the change only for what it did', async () => {
    const released = readFileSync(
      new URL('../snapshot/fixtures/version-1-directory.json.gz', import.meta.url),
    );
    const baseline = tempFolder({ 'snapshot.json.gz': released });
    const same = await run({ ...built(site), ...CONFIGS.vercel }, { baseline });
    expect([same.verdict, regressions(same)]).toEqual(['pass', []]);
    expect(same.notes.join()).toContain('served by other host rules');
    expect(regressions(await run({ ...built(smaller), ...CONFIGS.vercel }, { baseline }))).toEqual([
      'page-removed /pricing/',
    ]);
  });

  test('a first config file is blamed for its settings, but not for the host’s habits', async () => {
    const baseline = await baselineOf(built(site));
    const redirects = [{ source: '/docs/', destination: '/gone' }];
    const report = await run(
      { ...built(site), 'vercel.json': JSON.stringify({ redirects }) },
      { baseline },
    );
    expect(regressions(report)).toContain('redirect-broken /docs/');
    expect(regressions(report).join()).not.toContain('/about');
  });

  test('a config file that was deleted gets a note', async () => {
    const baseline = await baselineOf({ ...built(SITE), ...CONFIGS.vercel });
    expect((await run(built(SITE), { baseline })).notes.join()).toContain(
      '`host-rules: vercel`, and this directory with `generic`',
    );
  });

  test('setting `host-rules` is no regression', async () => {
    const baseline = await baselineOf(built(site));
    expect(regressions(await run(built(site), { baseline, hostRules: 'vercel' }))).toEqual([]);
  });
});
