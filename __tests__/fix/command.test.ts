import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import * as files from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { audit, fix, type Repair, type Report } from '../../src/index.js';
import { runCli } from '../support/bundle.js';
import { rows } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { tempRepository } from '../support/repository.js';
import { siteFiles } from '../support/site.js';

const DESCRIPTION =
  'Prices for anvils of every weight, from café size up, with delivery within a week.';
const TAG = /<meta name="description"[^>]*>\r?\n/;
const textsOf = (site: object) =>
  Object.fromEntries(
    Object.entries(siteFiles(site as never))
      .filter(([name]) => !/\.(?:png|ico)$/.test(name))
      .map(([name, body]) => [name, String(body).replaceAll('><', '>\n<')]),
  );
const SITE = textsOf({ '/pricing/': { description: DESCRIPTION }, '/about/': {} });
const PRICING = 'pricing/index.html';

/** A plain HTML site in a repository, audited after `change`. */
async function audited(
  change: (folder: string) => void,
  start: Record<string, string | Buffer> = SITE,
) {
  const repository = tempRepository(start as Record<string, string>);
  const { folder: source } = repository;
  const [baseline, out] = [tempFolder(), tempFolder()];
  await audit({ directory: source, out: baseline });
  change(source);
  const again = () => audit({ directory: source, source, baseline, out });
  const read = (name: string) => readFileSync(join(source, name));
  return { ...repository, source, out, report: await again(), again, read };
}

const edit = (name: string, old: string | RegExp, text: string) => (folder: string) =>
  writeFileSync(
    join(folder, name),
    readFileSync(join(folder, name), 'latin1').replace(old, text),
    'latin1',
  );

const threeFaults = (folder: string) => {
  edit(PRICING, TAG, '')(folder);
  edit('index.html', '"/pricing/"', '"/pricng/"')(folder);
  cpSync(join(folder, 'about'), join(folder, 'team'), { recursive: true });
  rmSync(join(folder, 'about'), { recursive: true });
  for (const name of ['team/index.html', 'index.html', 'sitemap.xml'])
    edit(name, /\/about\//g, '/team/')(folder);
};

test('restores a line, corrects a link and adds a redirect, and a second run changes nothing', async () => {
  const { source, out, report, again, git, read } = await audited(threeFaults);
  expect(rows(report)).toHaveLength(3);
  const first = await runCli(['fix', '--report', out, '--source', source]);
  expect(first).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Fixed (3)') });
  expect([String(read(PRICING)), String(read('_redirects'))]).toEqual([
    SITE[PRICING],
    '/about/ /team/ 301\n',
  ]);

  git('add', '--all');
  const second = await runCli(['fix', '--report', out, '--source', source]);
  expect(second).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Left (3)') });
  expect(git('diff')).toBe('');
  expect(rows(await again())).toEqual([]);
});

test('--dry-run prints only the patch that the audit also wrote, and git applies it', async () => {
  const { source, out, git, again } = await audited(threeFaults);
  const before = git('status', '--porcelain') + git('diff');
  const { stdout, stderr } = await runCli([
    'fix',
    '--report',
    out,
    '--source',
    source,
    '--dry-run',
  ]);
  expect([git('status', '--porcelain') + git('diff'), stderr]).toEqual([
    before,
    expect.stringContaining('Would fix (3)'),
  ]);
  expect(stdout).toBe(readFileSync(join(out, 'fixes.patch'), 'utf8'));
  git('apply', join(out, 'fixes.patch'));
  expect(rows(await again())).toEqual([]);
  expect(readFileSync(join(out, 'fixes.patch'))).toHaveLength(0);
});

test.each<[string, (text: string) => Buffer]>([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  [
    'a BOM and tabs',
    (text) =>
      Buffer.from(
        `\uFEFF${text.replaceAll('\n', '\n\t').replace(/\t(?=<meta name="desc|<link)/g, '')}`,
      ),
  ],
  ['windows-1252', (text) => Buffer.from(text.replace('utf-8', 'windows-1252'), 'latin1')],
  ['no final line ending', (text) => Buffer.from(text.trimEnd())],
])('a file with %s gets its old bytes back', async (_, save) => {
  const original = save(SITE[PRICING]);
  const { source, out, read, git } = await audited(edit(PRICING, TAG, ''), {
    ...SITE,
    [PRICING]: original,
  });
  git('apply', '--check', join(out, 'fixes.patch'));
  expect((await fix({ report: out, source })).left).toEqual([]);
  expect(read(PRICING).toString('latin1')).toBe(original.toString('latin1'));
});

test('follows lines that moved, and skips lines that changed', async () => {
  const { source, report, read } = await audited(threeFaults);
  edit(PRICING, '<head>', '<head>\n<!-- new -->')(source);
  edit('index.html', '"/pricng/"', '"/prices/"')(source);
  const { left } = await fix({ report, source });
  expect(String(read(PRICING))).toBe(SITE[PRICING].replace('<head>', '<head>\n<!-- new -->'));
  expect(left).toMatchObject([
    { rule: 'link-broken', detail: expect.stringContaining('has changed since the audit') },
  ]);
});

test('works on a site in a subfolder, from that folder or from the root', async () => {
  const { folder, git } = tempRepository(
    Object.fromEntries(Object.entries(SITE).map(([name, text]) => [`my site/${name}`, text])),
  );
  const [site, baseline] = [join(folder, 'my site'), tempFolder()];
  await audit({ directory: site, out: baseline });
  threeFaults(site);
  const report = await audit({ directory: site, source: site, baseline });
  const [inner, outer] = await Promise.all(
    [site, folder].map((source) => fix({ report, source, dryRun: true })),
  );
  expect([inner.fixed.length, outer.patch]).toEqual([3, inner.patch]);
  execFileSync('git', ['apply'], { cwd: folder, input: inner.patch });
  expect(git('status', '--porcelain')).toContain('my site/_redirects');
});

const reportWith = (repairs: Repair[], hostRules?: string) =>
  ({
    schemaVersion: 1,
    site: { siteUrl: 'https://example.com/', hostRules },
    sourceFolder: '',
    causes: [
      { rule: 'a', title: 'A', state: 'new', severity: 'error', fix: { text: '' }, repairs },
    ],
  }) as unknown as Report;
const MOVE: Repair = { kind: 'redirect', from: '/old', to: '/new' };
const uses = (name: string) => ({
  'package.json': JSON.stringify({ scripts: { build: 'x' }, dependencies: { [name]: '1' } }),
});
const RULE = '{ "source": "/old", "destination": "/new", "permanent": true }';
const NEXT_RULE = '{ source: "/old", destination: "/new", permanent: true }';

describe('a redirect goes in the host’s or the framework’s file', () => {
  test.each<[Record<string, string>, string, string]>([
    [{ 'vercel.json': '{}\n' }, 'vercel.json', `{\n  "redirects": [\n    ${RULE}\n  ]\n}\n`],
    [
      {
        'vercel.json':
          '{\r\n\t"redirects": [\r\n\t\t{ "source": "/a", "destination": "/b" }\r\n\t]\r\n}',
      },
      'vercel.json',
      `{\r\n\t"redirects": [\r\n\t\t${RULE},\r\n\t\t{ "source": "/a", "destination": "/b" }\r\n\t]\r\n}`,
    ],
    [
      {
        ...uses('@sveltejs/kit'),
        'netlify.toml': '',
        'static/_redirects': '# app\r\n/* /index.html 200',
      },
      'static/_redirects',
      '/old /new 301\r\n# app\r\n/* /index.html 200',
    ],
    [
      { ...uses('next'), 'next.config.js': "module.exports = { output: 'export' };" },
      'public/_redirects',
      '/old /new 301\n',
    ],
    [
      {
        ...uses('next'),
        'next.config.ts':
          'const config: NextConfig = {\n    // return [\n    redirects: async () => [],\n};\n',
      },
      'next.config.ts',
      `const config: NextConfig = {\n    // return [\n    redirects: async () => [\n        ${NEXT_RULE}\n    ],\n};\n`,
    ],
    [
      uses('next'),
      'next.config.mjs',
      `export default {\n  async redirects() {\n    return [\n      ${NEXT_RULE}\n    ];\n  }\n};\n`,
    ],
    [
      { 'hugo.toml': '', 'content/new.md': "+++\naliases = ['/a']\n+++\n" },
      'content/new.md',
      `+++\naliases = ["/old", '/a']\n+++\n`,
    ],
  ])('%j', async (project, name, expected) => {
    const source = tempFolder(project);
    const report = reportWith([{ ...MOVE, file: 'content/new.md' }]);
    for (const count of [1, 0]) {
      expect((await fix({ report, source })).fixed).toHaveLength(count);
      expect(readFileSync(join(source, name), 'utf8')).toBe(expected);
    }
  });

  test.each([
    [{ 'index.html': '' }, 'nginx', 'location = /old { return 301 /new; }'],
    [
      { ...uses('next'), 'next.config.js': 'module.exports = { redirects };' },
      undefined,
      NEXT_RULE,
    ],
  ])('%j is left, with the line to paste', async (project, host, line) => {
    const { fixed, left } = await fix({
      report: reportWith([{ ...MOVE, host }]),
      source: tempFolder(project),
    });
    expect([fixed, left[0].detail]).toEqual([[], expect.stringContaining(line)]);
  });
});

describe('a report is not trusted', () => {
  const change = (file: string, line = 'run()', kind: 'undo' | 'correct' = 'undo'): Repair => ({
    kind,
    edits: [{ file, line: 1, remove: ['"/a"'], insert: [line], above: null, below: null }],
  });

  test.each<[string, (outside: string) => Repair]>([
    ['a path above the source', (outside) => change(`../${outside.split('/').at(-1)}/a.js`)],
    ['an absolute path', (outside) => change(`${outside}/a.js`)],
    ['a linked folder', () => change('linked/a.js')],
    ['a linked file', () => change('link.js')],
    ['a workflow', () => change('.github/workflows/a.yml')],
    ['git’s own files', () => change('.git/a.js')],
    ['package.json', () => change('package.json')],
    ['a line that the file never had', () => change('a.js')],
    ['a correction that ends the string', () => change('a.js', '"/a"+run()+""', 'correct')],
    ['a redirect with a second line', () => ({ ...MOVE, to: '/new\n/* /x' })],
    ['a redirect to another site', () => ({ ...MOVE, to: '//example.org/' })],
    ['a redirect of every page', () => ({ ...MOVE, from: '/*' })],
    ['a linked redirects file', () => MOVE],
  ])('%s is left', async (name, repair) => {
    const text = '"/a"\n';
    const outside = tempFolder({ 'a.js': text });
    const {
      folder: source,
      git,
      commit,
    } = tempRepository({
      'a.js': text,
      'index.html': '',
      'package.json': text,
      '.github/workflows/a.yml': text,
    });
    writeFileSync(join(source, '.git/a.js'), text);
    symlinkSync(outside, join(source, 'linked'));
    symlinkSync(
      join(outside, 'a.js'),
      join(source, name.includes('redirects file') ? '_redirects' : 'link.js'),
    );
    commit();
    expect(await fix({ report: reportWith([repair(outside)]), source })).toMatchObject({
      fixed: [],
      left: [{ rule: 'a' }],
    });
    expect(git('status', '--porcelain')).toBe('');
    expect(
      [outside, join(source, '.git')].map((folder) => readFileSync(join(folder, 'a.js'), 'utf8')),
    ).toEqual([text, text]);
  });

  test.each([
    {},
    { 'report.json': '{"causes":' },
    { 'report.json': '[]' },
    { 'report.json': JSON.stringify(reportWith([change('a.js', 'a\nb')])) },
  ])('the report folder %j is exit 2', async (report) => {
    const run = await runCli(['fix', '--report', tempFolder(report)]);
    expect(run).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining('report.json'),
    });
  });
});

test('model-written text needs its flag, and stays text', async () => {
  const source = tempFolder({
    'a.md': '---\ntitle: A\n---\n',
    'b.html': '<head>\n  <title>B</title>\n</head>',
  });
  const text = 'Say "hi" {{ run }} <script>\n---';
  const report = reportWith(
    ['a.md', 'b.html'].map((file) => ({ kind: 'model-text', file, field: 'description', text })),
  );
  expect((await fix({ report, source })).left[0].detail).toContain('--model-text');
  expect((await fix({ report, source, modelText: true })).fixed).toHaveLength(2);
  expect(readFileSync(join(source, 'a.md'), 'utf8')).toBe(
    '---\ndescription: "Say \\"hi\\" \\u007b\\u007b run \\u007d\\u007d \\u003cscript>\\n---"\ntitle: A\n---\n',
  );
  expect(readFileSync(join(source, 'b.html'), 'utf8')).toMatch(
    /\n {2}<meta name="description" content="[^"<{]+">\n<\/head>$/,
  );
});

test.runIf(process.platform === 'linux')('writes no file if one cannot be written', async () => {
  const source = tempFolder({
    'hugo.toml': '',
    'netlify.toml': '',
    'a.md': '---\ntitle: A\n---\n',
  });
  // This page's path is just short enough for Linux, so the longer path of its draft is refused.
  const long = `x/${'y'.repeat(200)}/`.repeat(Math.floor((4050 - source.length) / 203));
  const page = `${long}${'z'.repeat(4080 - source.length - long.length - 6)}/b.md`;
  await files.mkdir(join(source, page, '..'), { recursive: true });
  writeFileSync(join(source, page), '---\ntitle: B\n---\n');
  const repairs = ['a.md', page].map((file): Repair => ({
    kind: 'model-text',
    file,
    field: 'description',
    text: 'New',
  }));
  await expect(
    fix({ report: reportWith([MOVE, ...repairs]), source, modelText: true }),
  ).rejects.toThrow('No file was changed');
  expect([readFileSync(join(source, 'a.md'), 'utf8'), existsSync(join(source, 'static'))]).toEqual([
    '---\ntitle: A\n---\n',
    false,
  ]);
  expect((await files.readdir(source)).sort()).toEqual(['a.md', 'hugo.toml', 'netlify.toml', 'x']);
});
