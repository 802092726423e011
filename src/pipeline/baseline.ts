import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type CrawlContext } from '../crawl/crawl.js';
import { DIRECTORY_ROOT } from '../crawl/fetch/directory.js';
import type { CrawledSite } from '../crawl/rendering.js';
import type { Targets } from '../crawl/targets/targets.js';
import { readBytes } from '../input/text-file.js';
import { decodeSnapshot, SNAPSHOT_FILE } from '../snapshot/codec.js';
import type { Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import { withDeadline } from '../util/deadline.js';
import { AuditError } from '../util/errors.js';
import { isLoopback } from '../util/loopback.js';
import { code, count } from '../util/words.js';
import { crawlSite } from './crawl-site.js';

export interface Baseline {
  snapshot: Snapshot;
  /** Where it came from, for people. */
  source: string;
  /** For a baseline that was crawled just now, so that its vitals can be measured beside today's. */
  crawled?: CrawledSite;
  /** Why it protects less than it should. */
  cautions?: string[];
}

/** Opens the `baseline` option: a snapshot file, an output folder, a URL or a built directory. */
export async function loadBaseline(
  options: Options,
  targets: Targets,
  context: CrawlContext,
): Promise<Baseline | undefined> {
  const source = options.baseline;
  if (source === undefined) return undefined;
  const isUrl = /^https?:\/\//i.test(source);
  const file = isUrl ? undefined : await snapshotFileAt(source);
  if (file) {
    const snapshot = decodeSnapshot(await readBytes(file, 'the baseline'), file);
    if (snapshot.shard)
      throw new AuditError(`The baseline ${source} is a shard; use the output of the merge.`);
    return { snapshot, source };
  }
  // A shard only wants the baseline's list of pages, which is not worth a crawl in every job.
  if (options.shard) return undefined;

  const entry = new URL(isUrl ? source : DIRECTORY_ROOT);
  const settings: Options = {
    ...options,
    directory: isUrl ? undefined : source,
    ...(entry.origin !== targets.entry.origin && { headers: {}, basicAuth: undefined }),
    // Nothing else can say that a server on loopback stands for a preview host.
    environment: isLoopback(entry) && options.environment === 'preview' ? 'preview' : undefined,
    wait: undefined,
  };
  // A slow baseline must leave time for the site itself.
  const seconds = options.maxTime && options.maxTime / 2;
  const signal = withDeadline(context.signal, seconds);
  const ranOutOfTime = (): boolean => signal?.aborted === true && !context.signal?.aborted;
  const tooSlow = `The baseline ${code(source)} is slow: it used up its half of \`max-time\` (${seconds} s)`;
  try {
    const { snapshot, crawled } = await crawlSite(sameTargetsAt(entry, targets), settings, {
      ...context,
      signal,
    });
    const unread = snapshot.resources.filter(({ failure }) => failure === 'stopped').length;
    const cautions =
      unread > 0 && ranOutOfTime()
        ? [
            `${tooSlow} with ${count(unread, 'URL')} unread, which the gate cannot protect. Raise \`max-time\`, or use a saved baseline.`,
          ]
        : [];
    return { snapshot, source, crawled, cautions };
  } catch (error) {
    if (!(error instanceof AuditError)) throw error;
    if (ranOutOfTime()) throw new AuditError(`${tooSlow} before it gave one page.`);
    throw new AuditError(`The baseline could not be audited: ${error.message}`);
  }
}

/** Undefined for a directory that holds a site. */
async function snapshotFileAt(path: string): Promise<string | undefined> {
  const kindOf = (place: string): Promise<{ isDirectory(): boolean } | undefined> =>
    stat(place).catch(() => undefined);
  if (!(await kindOf(path))?.isDirectory()) return path;
  const file = join(path, SNAPSHOT_FILE);
  if (await kindOf(file)) return file;
  if ((await kindOf(join(path, 'report.json'))) && !(await kindOf(join(path, 'index.html')))) {
    throw new AuditError(
      `The baseline ${path} is an output folder without ${SNAPSHOT_FILE}; a run that was cut short saves none.`,
    );
  }
  return undefined;
}

/** The same pages, on the baseline's host. */
function sameTargetsAt(entry: URL, targets: Targets): Targets {
  const { mode, sitemap, given, listed } = targets;
  const start = entry.href === DIRECTORY_ROOT ? '/' : entry.href;
  const isCounterpart = mode === 'crawl' || (given.length === 1 && entry.pathname !== '/');
  if (isCounterpart) return { mode, entry, given: [start], listed: [] };

  const moved = [...given, ...listed].map((href) => {
    const url = URL.parse(href);
    if (url?.origin !== targets.entry.origin) return href;
    const path = url.pathname + url.search;
    return path.startsWith(entry.pathname) ? entry.origin + path : path;
  });
  // The root goes along, so that a list of new pages alone still finds a site there.
  return {
    mode,
    entry,
    sitemap,
    given: [],
    listed: sitemap ? moved : ['/', ...moved],
    unnamed: true,
  };
}
