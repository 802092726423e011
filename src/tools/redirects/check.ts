import { isIP } from 'node:net';
import pLimit from 'p-limit';
import { AuditError } from '../../config/errors.js';
import type { Options } from '../../config/types.js';
import { entryWall } from '../../crawl/site/walls.js';
import { guardedLookup, mayContact } from '../../crawl/sources/addresses.js';
import { HttpSource } from '../../crawl/sources/http.js';
import { secretOf } from '../../crawl/sources/request-headers.js';
import { MAX_REDIRECTS, noAnswer, redirectOf, type Answer } from '../../crawl/sources/source.js';
import { readRedirectMap } from '../../crawl/targets/targets.js';
import { assertObject, checkOptions, type RequestOptions } from '../options.js';
import { classify, type Trace } from './classify.js';
import { CLASSES, type Hop, type RedirectReport, type RedirectResult } from './types.js';

export interface RedirectOptions extends RequestOptions {
  url?: string | string[];
  /** A URL list, or with a second column, a redirect map. */
  file?: string;
  /** What the list's paths lie under. By default, the origin of the first URL. */
  siteUrl?: string;
}

export async function checkRedirects(options: RedirectOptions): Promise<RedirectReport> {
  assertObject(options, 'checkRedirects');
  const { signal, ...values } = options;
  return runRedirects(await checkOptions(values), signal);
}

export async function runRedirects(
  options: Options,
  signal?: AbortSignal,
): Promise<RedirectReport> {
  const rows = await readRows(options);
  const { userAgent, timeout, retries } = options;
  const secret = secretOf(options, new URL(options.siteUrl ?? rows[0]?.from ?? ''));
  const source = new HttpSource({
    secret,
    userAgent,
    timeout,
    retries,
    signal,
    lookup: guardedLookup(true),
  });
  // Many old URLs lead to one new one, which is asked for once.
  const answers = new Map<string, Promise<Answer>>();
  const ask = (url: URL): Promise<Answer> => {
    const address = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(address) && !mayContact(address, true))
      return Promise.resolve(noAnswer('elsewhere', 'it is a link-local address'));
    let answer = answers.get(url.href);
    if (!answer) answers.set(url.href, (answer = source.fetch(url, 'link')));
    return answer;
  };
  const results = await pLimit(options.concurrency)
    .map(rows, async ({ from, to }) => classify(from, to, await trace(new URL(from), ask)))
    .finally(() => source.close());
  if (signal?.aborted) throw new AuditError('The run was stopped before every URL was checked.');
  await assertReached([...answers]);

  const rank = ({ failed, classification }: RedirectResult): number =>
    (failed ? 0 : CLASSES.length) + CLASSES.indexOf(classification);
  const countOf = (name: string): number =>
    results.filter(({ classification }) => classification === name).length;
  return {
    verdict: results.some(({ failed }) => failed) ? 'fail' : 'pass',
    counts: Object.fromEntries(
      CLASSES.map((name) => [name, countOf(name)]),
    ) as RedirectReport['counts'],
    results: results.sort((a, b) => rank(a) - rank(b) || b.hopCount - a.hopCount),
  };
}

async function readRows({ url, file, siteUrl }: Options): Promise<{ from: string; to?: string }[]> {
  const listed = file ? await readRedirectMap(file) : [];
  const rows: typeof listed = [...url.map((from) => ({ from })), ...listed];
  if (rows.length === 0)
    throw new AuditError('There is nothing to check; give URLs, or a file of them.');
  const anyUrl = rows
    .flatMap(({ from, to }) => [from, to])
    .find((each) => each && !each.startsWith('/'));
  const absolute = (address: string, near: string | undefined): string => {
    if (!address.startsWith('/')) return address.replace(/#.*/s, '');
    if (!near) throw new AuditError(`${file} has only paths; give the site's URL in site-url.`);
    return new URL((siteUrl ?? new URL('/', near).href) + address.slice(1)).href.replace(
      /#.*/s,
      '',
    );
  };
  const resolved = rows.map((row) => {
    const from = absolute(row.from, siteUrl ?? anyUrl);
    return [from, { from, to: row.to && absolute(row.to, from) }] as const;
  });
  return [...new Map(resolved).values()];
}

async function trace(first: URL, ask: (url: URL) => Promise<Answer>): Promise<Trace> {
  const chain: Hop[] = [];
  for (let url = first; ;) {
    const answer = await ask(url);
    const next = redirectOf(answer, url);
    chain.push({
      url: url.href,
      status: answer.status,
      ...(next && { location: next.href }),
      ms: answer.ms,
    });
    if (!next) return { chain, fault: answer.detail };
    if (chain.some((hop) => hop.url === next.href))
      return { chain, loop: `it comes back to ${next.href}` };
    if (chain.length > MAX_REDIRECTS)
      return { chain, loop: `it goes on past the ${MAX_REDIRECTS} redirects that Google follows` };
    url = next;
  }
}

/** With no answer at all, or none but a login wall's, there is nothing to judge. */
async function assertReached(asked: [string, Promise<Answer>][]): Promise<void> {
  const answers = await Promise.all(asked.map(([, answer]) => answer));
  const [first] = answers;
  if (!first || answers.some((answer) => !answer.failure && !entryWall(answer))) return;
  const wall = entryWall(first);
  const why = wall
    ? `is behind ${wall.name}; ${wall.advice}`
    : `could not be read: ${first.detail}`;
  throw new AuditError(`No URL could be checked: ${asked[0]?.[0]} ${why}.`);
}
