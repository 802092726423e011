// Usage: node scripts/bundle.js [folder]. Replaces the folder, dist/ by default, with a fresh build.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { declarations } from './bundle/declarations.js';
import { entries } from './bundle/entries.js';
import { licences } from './bundle/licences.js';
import { root } from './bundle/root.js';

const CHUNK = /^(?:\d+\.index\.js|package\.json)$/;
// What puppeteer would download and unpack a browser with, which crawlgate never does.
const LEFT_OUT = ['proxy-agent', 'extract-zip', 'tar-fs', 'yargs', 'yargs/helpers'];
const STAND_IN = 'data:text/javascript,export class ProxyAgent {}';

const out = resolve(process.argv[2] ?? join(root, 'dist'));
const modules = realpathSync(join(root, 'node_modules'));

function compile(stage) {
  const tsc = join(modules, 'typescript/bin/tsc');
  const flags = [
    '--noEmit',
    'false',
    '--noCheck',
    '--declaration',
    '--stripInternal',
    '--newLine',
    'lf',
  ];
  execFileSync(process.execPath, [tsc, '-p', root, ...flags, '--outDir', join(stage, 'src')], {
    stdio: 'inherit',
  });
  writeFileSync(join(stage, 'package.json'), '{ "type": "module" }\n');
}

/** The library runs in the audited page, so the bundle carries it as text. */
async function inlineWebVitals(stage) {
  const file = join(stage, 'src/browser/vitals/library-text.js');
  const { WEB_VITALS } = await import(pathToFileURL(file).href);
  writeFileSync(file, `export const WEB_VITALS = ${JSON.stringify(WEB_VITALS)};\n`);
}

async function runNcc(stage) {
  // ncc takes its base for paths from the working directory at once. Later it bakes that directory
  // into code that calls process.cwd(), if it lies within node_modules.
  process.chdir(stage);
  const externals = Object.fromEntries(LEFT_OUT.map((name) => [name, STAND_IN]));
  const running = ncc(join(stage, 'src/bundle.js'), {
    externals,
    esm: true,
    cache: false,
    quiet: true,
  });
  process.chdir(root);
  const result = await running;

  const stray = Object.keys(result.assets).find((name) => !CHUNK.test(name));
  if (stray) throw new Error(`ncc took ${stray} for an asset, and rewrote the code that names it.`);
  return result;
}

async function build(stage) {
  compile(stage);
  await inlineWebVitals(stage);
  const { code, assets, stats } = await runNcc(stage);
  const library = await import(pathToFileURL(join(stage, 'src/index.js')).href);
  return {
    'bundle/index.js': code,
    ...Object.fromEntries(
      Object.entries(assets).map(([name, { source }]) => [`bundle/${name}`, source]),
    ),
    ...entries(Object.keys(library)),
    ...declarations(join(stage, 'src')),
    'licenses.txt': licences(stats.compilation, stage, [join(modules, 'web-vitals')]),
  };
}

// Module ids are hashes of relative paths. Building from inside the real node_modules keeps them,
// and so every byte, the same wherever the checkout is and whether or not that is a link.
mkdirSync(join(modules, '.cache'), { recursive: true });
const stage = mkdtempSync(join(modules, '.cache/crawlgate-bundle-'));
try {
  const files = await build(stage);
  rmSync(out, { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
  }
} catch (error) {
  // Left uncaught, an error from ncc prints its source: megabytes on one line.
  console.error(`The bundle could not be built.\n${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(stage, { recursive: true, force: true });
}
