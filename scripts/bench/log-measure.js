import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { against, dist, medians, scratch, timed, usage } from './run.js';

const BYTES = 1e9;
const DISTINCT_URLS = 300_000;
const BOTS = [
  'Mozilla/5.0 (Linux; Android 6.0.1; Nexus 5X Build/MMB29P) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)',
  'Mozilla/5.0 (compatible; bingbot/2.0; +http://www.bing.com/bingbot.htm)',
  'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; GPTBot/1.2; +https://openai.com/gptbot)',
];
const COUNT_LINES = `let lines = 0;
(async () => { for await (const line of require('node:readline').createInterface({ input: require('node:fs').createReadStream(process.argv[1]), crlfDelay: Infinity })) lines++; })()`;

/** A fifth of the lines are bot requests, and a few URLs get most of the requests. */
function writeLog(file) {
  let state = 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (count) => Math.floor(random() * count);
  const line = () => {
    const agent =
      random() < 0.2
        ? BOTS[pick(3)]
        : `Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.${pick(2000)}.0 Safari/537.36`;
    const page = Math.floor(random() ** 3 * DISTINCT_URLS);
    const path = `/section-${page % 20}/product-${page}${page % 9 === 0 ? '?sort=price' : ''}`;
    return `198.51.100.${pick(256)} - - [${10 + pick(20)}/Jan/2030:12:00:00 +0000] "GET ${path} HTTP/1.1" ${page % 50 === 7 ? 404 : 200} ${pick(90_000)} "https://www.example.com/" "${agent}"\n`;
  };
  const descriptor = openSync(file, 'w');
  for (let written = 0; written < BYTES;)
    written += writeSync(descriptor, Array.from({ length: 5000 }, line).join(''));
  closeSync(descriptor);
}

export async function logs() {
  const file = join(scratch, 'large.log');
  writeLog(file);
  const run =
    (...args) =>
    () =>
      timed(args, { exits: [0] });
  const [ours, bare] = await medians(
    3,
    [run(join(dist, 'cli.js'), 'logs', file), run('-e', COUNT_LINES, file)],
    { warm: false },
  );
  return [
    `crawlgate: ${usage(ours)}; a readline loop: ${usage(bare)}`,
    against('time ratio', ours.seconds / bare.seconds, 2),
    against('peak memory', ours.megabytes, 300, ' MB'),
  ];
}
