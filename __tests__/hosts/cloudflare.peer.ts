import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { installed } from '../../scripts/peers.js';
import { tempFolder } from '../support/folder.js';
import { fileOf, FILES, headerBlock, ourAnswers, PATHS, redirectLine, summary } from './cases.js';

const wrangler = join(installed('wrangler@4.173.1'), 'bin/wrangler.js');
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // The banner is what checks for updates.
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

async function wranglerAnswers(project: string, command: string[]) {
  const flags = ['--ip', '127.0.0.1', '--port', '0', '--inspector-port', '0'];
  const env = { ...OFFLINE, HOME: tempFolder(), PATH: process.env.PATH, NO_COLOR: '1' };
  const child = spawn(process.execPath, [wrangler, ...command, ...flags], {
    cwd: project,
    env,
    detached: true,
  });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid!);
    await closed;
  });
  let log = '';
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        const found = /Ready on (http:\S+)/.exec((log += chunk));
        if (found) resolve(found[1]);
      });
    void closed.then(() => reject(new Error(log)));
  });
  const answers: Record<string, string> = {};
  // The local Pages server fails with 502 on a path below a file, and on its own rule files.
  const paths = PATHS.filter(
    (path) => command[0] !== 'pages' || !['/data.txt/', '/_redirects'].includes(path),
  );
  for (const path of paths) {
    const response = await fetch(origin + path, { redirect: 'manual' });
    const header = (name: string) => response.headers.get(name)?.replace(origin, '');
    answers[path] = summary(response.status, header, await response.text());
  }
  return answers;
}

const PAGES = { pages_build_output_dir: './dist' };
const workers = (assets = {}) => ({ assets: { directory: './dist', ...assets } });
const ERROR_PAGE = { 'dist/404.html': '404.html' };
const RULES = {
  'dist/_redirects':
    '/old /a\n/a /b/ 301\n/docs/* /b/:splat 308\n/OLD /b/ 200\n/both /a 410\n/* /index.html 200\n',
  'dist/_headers':
    '/*\n  X-Robots-Tag: noindex\n/b/*\n  ! X-Robots-Tag\n/:name\n  X-Robots-Tag: nofollow\n  Link: </:name>; rel="canonical"\n',
};
const generated = fc
  .sample(fc.tuple(fileOf(redirectLine, 14), fileOf(headerBlock, 5)), { seed: 14, numRuns: 6 })
  .map(([redirects, headers]) => ({
    ...ERROR_PAGE,
    'dist/_redirects': redirects,
    'dist/_headers': headers,
  }));

test.each<[string, object, object]>([
  ['Pages', PAGES, ERROR_PAGE],
  ['Pages with no 404.html', PAGES, {}],
  ['Pages with rules', PAGES, { ...ERROR_PAGE, ...RULES }],
  ['Workers', workers(), {}],
  ['Workers with rules', workers(), RULES],
  ['Workers with .assetsignore', workers(), { 'dist/.assetsignore': 'b\n*.txt\n' }],
  ...['force-trailing-slash', 'drop-trailing-slash', 'none'].map(
    (html_handling): [string, object, object] => [
      `Workers with ${html_handling}`,
      workers({ html_handling, not_found_handling: '404-page' }),
      ERROR_PAGE,
    ],
  ),
  ['Workers as a single-page app', workers({ not_found_handling: 'single-page-application' }), {}],
  ...generated.flatMap((files, index): [string, object, object][] => [
    [`Pages with generated rules ${index}`, PAGES, files],
    [`Workers with generated rules ${index}`, workers(), files],
  ]),
])('%s answers as wrangler does', async (_, config, files) => {
  const settings = { name: 'site', compatibility_date: '2026-01-01', ...config };
  const project = tempFolder({ ...FILES, ...files, 'wrangler.json': JSON.stringify(settings) });
  const theirs = await wranglerAnswers(project, config === PAGES ? ['pages', 'dev'] : ['dev']);
  expect(await ourAnswers(project, undefined, Object.keys(theirs)), JSON.stringify(files)).toEqual(
    theirs,
  );
});
