// Adds faults to real built sites, and counts the faults that crawlgate reports as an error on the
// changed page.

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { canonicalOf, FAULTS, isMeantForSearch, plant } from './recall/faults.js';
import { fileFor, HOSTS, serveStatic } from './recall/static-host.js';
import { audit, dist, reportOf, timed } from './run.js';

const MANUALS = ['/usr/share/doc/python3.11/html', '/usr/share/doc/apache2-doc/manual'];
/** The build of crawlgate that writes the baseline snapshots, such as an older release. */
const baselineDist = resolve(process.env.BENCH_BASELINE_DIST ?? dist);
const SEED = process.env.BENCH_SEED ?? '1';
const FLAGS = ['--retries', '0'];

function openSite(folder) {
  const files = new Map();
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name);
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      files.set(`/${name.replaceAll('\\', '/')}`, () => readFileSync(file));
  }
  if (!files.has('/index.html')) throw new Error(`${folder} has no index.html.`);
  const htmlOf = (file) => files.get(file)().toString('latin1');
  const home = htmlOf('/index.html');
  const named = canonicalOf(home) ?? /property="og:url" content="([^"]+)"/.exec(home)?.[1];
  const base = /^https?:/.test(named) ? new URL('.', named).pathname : '/';
  return { files, htmlOf, home, base };
}

/** Assigns each fault to a different page. No run breaks more than a third of the pages. */
function planRuns(pages, site, host) {
  const rank = (text) => crc32(`${SEED} ${host} ${text}`);
  const runs = [];
  for (const [fault, { fits = () => true }] of Object.entries(FAULTS)) {
    if ((runs.at(-1)?.length ?? Infinity) >= pages.length / 3) runs.push([]);
    const page = pages
      .filter(({ file }) => !runs.at(-1).some((taken) => taken.file === file))
      .sort((a, b) => rank(fault + a.file) - rank(fault + b.file))
      .find(({ html }) => fits(html, site));
    if (page) runs.at(-1).push({ fault, file: page.file, path: page.path });
  }
  return runs.filter((plan) => plan.length > 0);
}

async function measureOn(host, opened) {
  const { files, htmlOf, base } = opened;
  const server = await serveStatic(files, host, base);
  const compare = async () => {
    await audit(server.url, 'after', '--baseline', 'before', ...FLAGS);
    return reportOf('after');
  };
  try {
    await timed([join(baselineDist, 'cli.js'), 'audit', server.url, '--out', 'before', ...FLAGS]);
    const same = await compare();
    // If crawlgate cannot detect the site's root, the report's paths start with the base path.
    const prefix = base.slice(new URL(same.site.auditedUrl).pathname.length);
    const belowRoot = (path) => path.replace(`/${prefix}`, '/');
    const found = same.pages
      .map((page) => belowRoot(page.path))
      .map((path) => ({ path, file: fileFor(path, files) }))
      .filter(({ path, file }) => file?.endsWith('.html') && !path.includes('?'))
      .map((page) => ({ ...page, html: htmlOf(page.file) }))
      .filter(({ html, path }) => isMeantForSearch(html, path));
    const all = [...new Map(found.map((page) => [page.file, page])).values()];
    if (all.length < 2) throw new Error(`The audit of ${server.url} found no pages to harm.`);
    const site = {
      ...opened,
      root: same.site.siteUrl + prefix,
      pagesWith: (valueOf, value) => all.filter(({ html }) => valueOf(html) === value).length,
    };

    const result = { pages: all.length, planted: [], missed: [], alarms: [] };
    const regressions = ({ causes }) =>
      causes.filter(({ state, severity }) => state === 'new' && severity !== 'notice');
    result.alarms.push(
      ...regressions(same).map(({ rule, pattern }) => `${rule} on ${pattern}, unchanged`),
    );
    for (const plan of planRuns(
      all.filter(({ file }) => file !== '/index.html'),
      site,
      host,
    )) {
      plant(plan, server, site);
      const report = await compare();
      const fileOf = (path) =>
        fileFor(belowRoot(path), files) ?? fileFor(`${belowRoot(path)}/`, files);
      const errors = report.findings.filter(
        ({ state, severity }) => state === 'new' && severity === 'error',
      );
      for (const { fault, file, path } of plan) {
        result.planted.push(fault);
        if (!errors.some((each) => each.path && fileOf(each.path) === file))
          result.missed.push(`${fault} on ${path}`);
      }
      const isPlanted = (path) => plan.some(({ file }) => file === fileOf(path));
      for (const { rule, severity, pattern, examples } of regressions(report)) {
        if (severity === 'error' && !examples.some(isPlanted))
          result.alarms.push(`${rule} on ${pattern}`);
      }
    }
    return result;
  } finally {
    server.close();
  }
}

export async function* recall(folders) {
  const sites = folders.length > 0 ? folders : MANUALS.filter((folder) => existsSync(folder));
  if (sites.length === 0) throw new Error('Name at least one folder that holds a built site.');
  const total = { planted: 0, missed: 0, alarms: 0 };
  for (const folder of sites) {
    const opened = openSite(folder);
    const results = [];
    for (const host of Object.keys(HOSTS))
      results.push({ host, ...(await measureOn(host, opened)) });
    const listed = (key) =>
      results.flatMap((each) => each[key].map((text) => `${text} (${each.host})`));
    const [planted, missed, alarms] = ['planted', 'missed', 'alarms'].map(listed);
    const kinds = new Set(results.flatMap((each) => each.planted)).size;
    yield* [
      `${basename(resolve(folder))}: ${results[0].pages} pages, ${kinds} kinds, ${planted.length - missed.length} of ${planted.length} caught, ${alarms.length} false alarms`,
      ...missed.map((text) => `  missed: ${text}`),
      ...alarms.map((text) => `  false alarm: ${text}`),
    ];
    total.planted += planted.length;
    total.missed += missed.length;
    total.alarms += alarms.length;
  }
  const verdict = total.missed + total.alarms === 0 ? 'met' : 'MISSED';
  yield `${total.planted - total.missed} of ${total.planted} caught, with ${total.alarms} false alarms; target all, with none: ${verdict}`;
}
