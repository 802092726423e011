import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dist, linkinator, medians, node, scratch, timed } from './run.js';
import { generated, nginx } from './servers.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const MANUAL = process.env.BENCH_MANUAL ?? '/usr/share/doc/python3.11/html';

const audit = (url, out, ...flags) =>
  timed([join(dist, 'cli.js'), 'audit', url, '--out', out, ...flags]);
const statsOf = (out) => JSON.parse(readFileSync(join(scratch, out, 'report.json'), 'utf8')).stats;
const usage = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
const against = (name, value, target, unit = '') =>
  `${name}: ${+value.toFixed(2)}${unit}, target ≤ ${target}${unit}: ${value <= target ? 'met' : 'MISSED'}`;

export async function manual() {
  if (!existsSync(MANUAL))
    throw new Error('This measure needs python3.11-doc, or its HTML folder in BENCH_MANUAL.');
  const server = await nginx(MANUAL);
  const counted = (run) => async () => {
    const result = await run();
    const paths = server.takeLog();
    return { ...result, requests: paths.length, distinct: new Set(paths).size };
  };
  const peerArgs = [
    linkinator(),
    server.url,
    '--recurse',
    '--skip',
    `^(?!${server.url})`,
    '--verbosity',
    'none',
  ];
  const [ours, peer] = await medians(ROUNDS, [
    counted(() => audit(server.url, 'manual')),
    counted(() => timed(peerArgs)),
  ]).finally(server.stop);
  return [
    `Node ${execFileSync(node, ['--version']).toString().trim()}, medians of ${ROUNDS}`,
    `crawlgate: ${usage(ours)}, ${ours.requests} requests, ${statsOf('manual').pages} pages`,
    `linkinator: ${usage(peer)}, ${peer.requests} requests`,
    against('time ratio', ours.seconds / peer.seconds, 0.5),
    against('memory ratio', ours.megabytes / peer.megabytes, 0.75),
    against('requests for each distinct URL', ours.requests / ours.distinct, 1),
  ];
}

export async function latency() {
  const [latencyMs, concurrency] = [50, 16];
  const server = await generated(2000, latencyMs);
  const [ours] = await medians(Math.min(ROUNDS, 3), [() => audit(server.url, 'latency')], {
    warm: false,
  }).finally(server.stop);
  const { requests } = statsOf('latency');
  const floor = (requests * latencyMs) / 1000 / concurrency;
  return [
    `${requests} requests: ${usage(ours)}; the floor is ${floor.toFixed(2)} s`,
    against('ratio', ours.seconds / floor, 1.2),
  ];
}

export async function scale() {
  const results = [];
  for (const pages of [5000, 50_000]) {
    const server = await generated(pages);
    const run = (out, ...flags) => audit(server.url, out, '--max-pages', String(pages), ...flags);
    try {
      await run('before');
      const [result] = await medians(
        Math.min(ROUNDS, 3),
        [() => run('after', '--baseline', 'before')],
        { warm: false },
      );
      if (statsOf('after').pages !== pages)
        throw new Error(`Only ${statsOf('after').pages} of ${pages} pages were audited.`);
      results.push({
        ...result,
        pages,
        bytes: statSync(join(scratch, 'after/snapshot.json.gz')).size,
      });
    } finally {
      server.stop();
    }
  }
  const [small, large] = results;
  return [
    ...results.map((result) => `${result.pages} pages against a baseline: ${usage(result)}`),
    against('time ratio', large.seconds / small.seconds, 11),
    against('peak memory', large.megabytes, 1024, ' MB'),
    against('snapshot', large.bytes / large.pages, 500, ' bytes a page'),
  ];
}

export async function size() {
  const start =
    (...args) =>
    () =>
      timed(args, { watchMemory: false, exits: [0] });
  const [ours, bare] = await medians(21, [
    start(join(dist, 'cli.js'), '--version'),
    start('-e', ''),
  ]);
  const files = readdirSync(dist, { recursive: true }).map((name) => statSync(join(dist, name)));
  return [
    `--version: ${(ours.seconds * 1000).toFixed(0)} ms; bare node: ${(bare.seconds * 1000).toFixed(0)} ms`,
    against('start-up ratio', ours.seconds / bare.seconds, 2),
    against(
      'dist/',
      files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6,
      16,
      ' MB',
    ),
  ];
}
