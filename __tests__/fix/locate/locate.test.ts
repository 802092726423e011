import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { defaultOptions } from '../../../src/config/options.js';
import { hunksOf } from '../../../src/fix/locate/diff.js';
import { locateSources } from '../../../src/fix/locate/locate.js';
import * as sourceFile from '../../../src/fix/locate/source-file.js';
import { runAudit } from '../../../src/pipeline/audit.js';
import type { ExampleSite } from '../../../src/rules/example.js';
import { tempFolder } from '../../support/folder.js';
import { tempRepository, type Edits } from '../../support/repository.js';
import { NOINDEX, siteFiles } from '../../support/site.js';

const TEXT =
  'Anvils for every workshop, cast in one piece and delivered to your door within a week.';
const BEFORE = { '/blog/anvils': { description: TEXT }, '/pricing': {}, '/about': {} };
const post = (page: object): ExampleSite => ({
  ...BEFORE,
  '/blog/anvils': { description: TEXT, ...page },
});
const FAULTS = {
  'description-missing': post({ description: null }),
  'title-missing': post({ title: null }),
  'canonical-missing': post({ canonical: null }),
  'link-broken': post({ body: '<a href="/pricng">Prices</a>' }),
  'link-fragment-broken': post({ body: '<a href="/pricing#plans">Plans</a>' }),
  noindex: post(NOINDEX),
  'staging-url-leak': post({ canonical: 'http://localhost:3000/blog/anvils' }),
  'robots-blocked': { ...BEFORE, '/robots.txt': 'User-agent: *\nDisallow: /blog' },
  'page-removed': { '/pricing': {}, '/about': {} },
} satisfies Record<string, ExampleSite>;
type Fault = keyof typeof FAULTS;

let baseline: ReturnType<typeof runAudit> | undefined;

async function audit(rule: Fault, source: string, commit?: string) {
  const options = { ...defaultOptions(), siteUrl: 'https://example.com/' };
  baseline ??= runAudit({ ...options, directory: tempFolder(siteFiles(BEFORE)) });
  const snapshot = { ...(await baseline).snapshot, commit: commit ?? null };
  const { report, suggestions } = await runAudit(
    { ...options, source, directory: tempFolder(siteFiles(FAULTS[rule])) },
    { baseline: { snapshot, source: 'before' } },
  );
  const { source: found } = report.causes.find(
    (cause) => cause.rule === rule && cause.state === 'new',
  )!.fix;
  return {
    place: found && `${found.file}:${found.line}`,
    edit: suggestions.find((each) => each.rule === rule),
  };
}

/** Each file is written as a diff: lines start with `-`, `+` or neither. */
function sidesOf(diffs: Record<string, string>) {
  const side = (without: string) =>
    Object.fromEntries(
      Object.entries(diffs).flatMap(([path, diff]) => {
        const lines = diff
          .split('\n')
          .filter((line) => line === '---' || !line.startsWith(without));
        const text = lines
          .map((line) => (line === '---' ? line : line.replace(/^[-+]/, '')))
          .join('\n');
        return lines.length > 0 ? [[path, `${text}\n`]] : [];
      }),
    );
  return { before: side('+'), after: side('-') };
}

async function locate(rule: Fault, diffs: Record<string, string>, folder = '') {
  const { before, after } = sidesOf(diffs);
  const repository = tempRepository(before);
  const deleted: Edits = Object.fromEntries(Object.keys(before).map((path) => [path, null]));
  repository.edit({ ...deleted, ...after });
  repository.commit();
  return audit(rule, join(repository.folder, folder));
}

const META = '<meta name="description" content={description} />';
const LAYOUT = `<head>\n-  ${META}\n</head>`;
const LINK = '<nav>\n+  <a href="/pricng">Prices</a>\n</nav>';

describe('finds the line in the diff', () => {
  test.for<[Fault, string, string, number]>([
    ['description-missing', 'src/layouts/Post.astro', LAYOUT, 2],
    ['description-missing', 'src/layouts/Pöst "x".astro', LAYOUT.replaceAll('\n', '\r\n'), 2],
    [
      'description-missing',
      'src/layouts/Post.astro',
      `<head>\n-${META}\n+<!-- ${META} -->\n</head>`,
      2,
    ],
    [
      'description-missing',
      'app/(site)/blog/[slug]/page.tsx',
      'export function generateMetadata() {\n  return {\n-    description: post.summary,\n  };\n}',
      3,
    ],
    [
      'description-missing',
      'pages/blog/[...slug].vue',
      'useSeoMeta({\n-  description: () => page.value.text,\n})',
      2,
    ],
    [
      'description-missing',
      'src/routes/blog/+layout.svelte',
      `<svelte:head>\n-${META}\n</svelte:head>`,
      2,
    ],
    [
      'description-missing',
      'content/blog/anvils/index.md',
      `---\ntitle: Anvils\n-description: ${TEXT}\n---`,
      3,
    ],
    ['description-missing', '_posts/2026-01-02-anvils.md', `---\n-description: "${TEXT}"\n---`, 2],
    ['title-missing', '_includes/head.html', '<head>\n-{% seo %}\n</head>', 2],
    [
      'title-missing',
      'layouts/partials/head.html',
      '<head>\n-<title>{{ .Title }}</title>\n</head>',
      2,
    ],
    [
      'canonical-missing',
      'app/layout.tsx',
      `export const metadata = {\n-  alternates: { canonical: './' },\n};`,
      2,
    ],
    ['link-broken', 'src/components/Nav.astro', LINK, 2],
    [
      'link-fragment-broken',
      'Nav.astro',
      '+<a href="/about#plans">\n+<a href="/pricing#plans">',
      2,
    ],
    ['link-broken', 'src/content/blog/anvils.md', 'Text\n+See [prices](/pricng#top).', 2],
    ['link-broken', 'blog/anvils.html', '<p>\n+<a href="../pricng">Prices</a>', 2],
    [
      'noindex',
      'app/blog/anvils/page.tsx',
      'export const metadata = {\n+  robots: { index: false },\n};',
      2,
    ],
    ['noindex', 'content/blog/anvils.md', '---\n+noindex: true\n---', 2],
    [
      'staging-url-leak',
      'astro.config.mjs',
      `export default {\n+  site: 'http://localhost:3000',\n};`,
      2,
    ],
    [
      'robots-blocked',
      'public/robots.txt',
      'User-agent: *\n+Disallow: /blog-old\n+Disallow: /blog',
      3,
    ],
    ['robots-blocked', 'app/robots.ts', `rules: {\n+  disallow: ['/admin', '/blog'],\n}`, 2],
    ['page-removed', 'src/pages/blog/anvils.astro', '-<h1>Anvils</h1>', 1],
    ['page-removed', 'content/blog/anvils.md', '---\n+draft: true\n---', 2],
  ])('%s in %s', async ([rule, file, diff, line]) => {
    expect((await locate(rule, { [file]: diff })).place).toBe(`${file}:${line}`);
  });

  test('a renamed page', async () => {
    const files = { 'content/blog/anvils.md': `-${TEXT}`, 'content/blog/heavy.md': `+${TEXT}` };
    expect((await locate('page-removed', files)).place).toBe('content/blog/heavy.md:1');
  });

  test('by route, where two files lost the tag', async () => {
    const files = { 'src/pages/blog/[slug].astro': LAYOUT, 'src/pages/shop/[slug].astro': LAYOUT };
    expect((await locate('description-missing', files)).place).toBe(
      'src/pages/blog/[slug].astro:2',
    );
  });

  test('in the named site of a monorepo, from the repository’s root', async () => {
    const files = { 'apps/web/Nav.astro': LINK, 'apps/web-old/Nav.astro': LINK };
    expect((await locate('link-broken', files, 'apps/web')).place).toBe('apps/web/Nav.astro:2');
  });

  test('in the working tree, tracked or not', async () => {
    const repository = tempRepository({ 'Old.astro': '<a href="/pricng">' });
    repository.edit({ 'Nav.astro': '\n<a href="/pricng">' });
    expect((await audit('link-broken', repository.folder)).place).toBe('Nav.astro:2');
  });

  test('since the baseline’s commit, if git knows it', async () => {
    const repository = tempRepository({});
    repository.edit({ 'Old.astro': '<a href="/pricng">' });
    const commit = repository.commit();
    repository.edit({ 'Nav.astro': '<a href="/pricng">Prices</a>' });
    expect((await audit('link-broken', repository.folder, commit)).place).toBe('Nav.astro:1');
    expect((await audit('link-broken', repository.folder, 'f'.repeat(40))).place).toBeUndefined();
  });
});

describe('gives no location for', () => {
  test.for<[string, Fault, Record<string, string>]>([
    ['one test', 'link-broken', { 'src/Nav.test.tsx': LINK }],
    ['build output', 'link-broken', { 'dist/nav.js': LINK }],
    ['an HTML comment', 'link-broken', { 'Nav.astro': '<!--\n+<a href="/pricng">\n-->' }],
    [
      'a script’s comment',
      'link-broken',
      { 'Nav.tsx': 'x\n+// was "/pricng"\n+{/* <a href="/pricng"> */}' },
    ],
    [
      'a code sample',
      'link-broken',
      { 'content/blog/anvils.md': '```html\n+<a href="/pricng">\n```' },
    ],
    [
      'longer paths',
      'link-broken',
      { 'Nav.astro': '+<a href="/pricng-old"><a href="/en/pricng"><a href="/pricng/x">' },
    ],
    ['another host', 'link-broken', { 'Nav.astro': '+<a href="https://other.example/pricng">' }],
    ['a redirect’s source', 'link-broken', { 'next.config.js': `+{ source: '/pricng' }` }],
    ['another page', 'link-broken', { 'src/pages/about.astro': LINK }],
    ['a page about components', 'link-broken', { 'content/components/nav.md': LINK }],
    [
      'another page’s fragment',
      'link-fragment-broken',
      { 'Nav.astro': '+<a href="/about#plans"><a href="#plans">' },
    ],
    ['two candidates', 'link-broken', { 'Nav.astro': LINK, 'Footer.astro': LINK }],
    [
      'another site',
      'link-broken',
      { 'a/astro.config.mjs': '', 'b/astro.config.mjs': '', 'b/Nav.astro': LINK },
    ],
    [
      'a line that was only indented',
      'link-broken',
      { 'Nav.astro': '-<a href="/pricng">\n+  <a href="/pricng">' },
    ],
    [
      'a tag that moved in its file',
      'description-missing',
      { 'Post.astro': `-${META}\na\nb\nc\n+  ${META}` },
    ],
    [
      'a tag that moved to another',
      'description-missing',
      { 'Post.astro': LAYOUT, 'Head.astro': `+${META}` },
    ],
    [
      'a social description',
      'description-missing',
      { 'app/layout.tsx': 'const metadata = {\n  openGraph: {\n-    description: text,\n  },\n};' },
    ],
    [
      'a product’s description',
      'description-missing',
      { 'src/data.ts': `const a = {\n-  description: 'Anvils',\n};` },
    ],
    [
      'another text',
      'description-missing',
      { 'Shop.astro': '<head>\n-<meta name="description" content="Our shop">\n</head>' },
    ],
    [
      'a form’s field',
      'description-missing',
      { 'Form.astro': '<form>\n-<input name="description">\n</form>' },
    ],
    ['an icon’s title', 'title-missing', { 'Logo.astro': '<svg>\n-<title>{name}</title>\n</svg>' }],
    [
      'prose and a switch that is off',
      'noindex',
      { 'content/blog/anvils.md': '+noindex: false\n+The robots tag may say noindex.' },
    ],
    [
      'a field on several lines',
      'description-missing',
      { 'Form.astro': '<input\n-  name="description"\n/>' },
    ],
    ['another port', 'staging-url-leak', { 'astro.config.mjs': `+site: 'http://localhost:30001'` }],
    ['a page of the same name elsewhere', 'page-removed', { 'content/shop/anvils.md': '-Anvils' }],
  ])('%s', async ([, rule, diffs]) => {
    expect(await locate(rule, diffs)).toEqual({ place: undefined, edit: undefined });
  });
});

describe('suggested edits', () => {
  test.for<[Fault, string, string]>([
    ['description-missing', 'Post.astro', LAYOUT],
    ['description-missing', 'Post.astro', `<head>\n-${META}`],
    ['description-missing', 'Post.astro', `<head>\n-${META}\n+<!-- ${META} -->\n</head>`],
    ['description-missing', 'content/blog/anvils.md', `---\n-description: ${TEXT}\n---`],
    [
      'link-broken',
      'Nav.astro',
      '<nav>\n-<a href="/pricing">$& /pricng-old</a>\n+<a href="/pricng">$& /pricng-old</a>',
    ],
  ])('%s in %s restores the original file', async ([rule, file, diff]) => {
    const { before, after } = sidesOf({ [file]: diff });
    const { line, from, to } = (await locate(rule, { [file]: diff })).edit!;
    const lines = after[file].split('\n');
    expect(lines.splice(line - 1, 1, ...to)).toEqual([from]);
    expect(lines.join('\n')).toBe(before[file]);
  });

  test.for([
    ['its variable is gone', `-const { description } = Astro.props;\n${LAYOUT}`],
    ['its parent is gone', `<main>\n-<Head>\n-${META}\n-</Head>\n</main>`],
    [
      'it took several lines',
      '<head>\n-<meta\n-  name="description"\n-  content={text}\n-/>\n</head>',
    ],
  ])('no edit is suggested for a line when %s', async ([, diff]) => {
    expect(await locate('description-missing', { 'Post.astro': diff })).toEqual({
      place: expect.stringMatching(/^Post.astro:/),
      edit: undefined,
    });
  });
});

describe('without git', () => {
  const link = '<a href="/pricng">Prices</a>';

  test('a unique match counts, outside builds, packages and links', async () => {
    const folder = tempFolder({
      'src/Nav.astro': `\n${link}`,
      'dist/nav.js': link,
      'node_modules/x/index.js': link,
      'package-lock.json': link,
    });
    const outside = tempFolder({ 'Nav.astro': link });
    symlinkSync(outside, join(folder, 'linked'));
    symlinkSync(join(outside, 'Nav.astro'), join(folder, 'Linked.astro'));
    expect(await audit('link-broken', folder)).toEqual({
      place: 'src/Nav.astro:2',
      edit: undefined,
    });
  });

  test('two matches, or a common word in a layout, do not', async () => {
    const folder = tempFolder({
      'Nav.astro': link,
      'Footer.astro': link,
      'Head.astro': `{hidden && ${NOINDEX.head}}`,
    });
    expect((await audit('link-broken', folder)).place).toBeUndefined();
    expect((await audit('noindex', folder)).place).toBeUndefined();
  });
});

test('5,000 findings of one cause take as many searches as one', async () => {
  const searchesFor = async (length: number) => {
    const findings = Array.from({ length }, (_, index) => ({
      rule: { id: 'description-missing' },
      state: 'new',
      subject: '',
      path: `/blog/${index}`,
      problem: {
        lost: true,
        markup: [
          { element: 'meta', attributes: { name: 'description', content: `Post ${index}` } },
        ],
      },
    }));
    const site = { pages: findings, page: () => undefined };
    const hunks = hunksOf(`@@ -1,3 +1,2 @@\n <head>\n-${META}\n </head>`);
    const reads = vi.spyOn(sourceFile, 'codeBefore').mockClear();
    const changedFiles = async () => [{ path: 'Post.astro', hunks }];
    const located = await locateSources(site, findings, {}, { prefix: '', changedFiles });
    expect(located.suggestions).toHaveLength(1);
    expect(located.findings.filter(({ source }) => source?.line === 2)).toHaveLength(length);
    return reads.mock.calls.length;
  };
  const once = await searchesFor(1);
  expect(once).toBeGreaterThan(0);
  expect(await searchesFor(5000)).toBe(once);
});
