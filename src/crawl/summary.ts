import { isShell } from '../frameworks/shell.js';
import { coversWholeSite } from '../snapshot/scope.js';
import type { FactGroup, Failure, Resource, Snapshot } from '../snapshot/types.js';
import { AuditError } from '../util/errors.js';
import { code, count } from '../util/words.js';

const MAX_UNANSWERED = 0.1;
const UNANSWERED = new Set<Failure | undefined>(['network', 'timeout', 'throttled', 'walled']);
const NEVER_TRIED = new Set<Failure | undefined>(['robots', 'limit', 'stopped']);

/** A verdict on a site that mostly did not answer would be a guess. */
export function assertEnoughResponses(
  resources: Resource[],
  entryProblem: string | undefined,
  firstFailure: string | undefined,
): void {
  const tried = resources.filter(({ failure }) => !NEVER_TRIED.has(failure));
  const unanswered = tried.filter(({ failure }) => UNANSWERED.has(failure));
  if (!resources.some(({ audited, html }) => audited && html)) {
    throw new AuditError(
      entryProblem ?? `No page could be audited: ${whyNone(resources, firstFailure)}.`,
    );
  }
  if (unanswered.length > tried.length * MAX_UNANSWERED) {
    throw new AuditError(
      `${unanswered.length} of ${count(tried.length, 'URL')} gave no usable answer, which is over a tenth (${firstFailure}).`,
    );
  }
}

function whyNone(resources: Resource[], firstFailure: string | undefined): string {
  const [first] = resources.filter(({ audited }) => audited);
  if (!first) return 'none is in scope; check the URLs named, and include and exclude';
  if (first.failure === 'robots') return 'robots.txt blocks them; ignore-robots overrides it';
  if (first.failure === 'stopped') return 'the run was stopped first';
  if (first.failure) return firstFailure ?? first.failure;
  return `${first.path} answered ${first.status}${first.type ? ` with ${first.type}` : ''}`;
}

export function collectedFactGroups(
  { scope, resources, robots, sitemaps, render }: Omit<Snapshot, 'facts'>,
  soughtSitemaps: boolean,
): FactGroup[] {
  const unseen = resources.some(
    ({ audited, failure }) => audited && failure && failure !== 'robots',
  );
  const held: Partial<Record<FactGroup, boolean>> = {
    robots: robots !== null,
    sitemaps: soughtSitemaps || scope.mode === 'sitemap',
    'all-sitemaps': soughtSitemaps && sitemaps.every(({ failure }) => !failure),
    rendered: render !== undefined,
    graph: coversWholeSite(scope) && !unseen,
  };
  return (Object.keys(held) as FactGroup[]).filter((group) => held[group]);
}

const LEFT_OUT: Record<Exclude<Failure, 'robots'>, string> = {
  network: 'gave no usable answer',
  timeout: 'timed out',
  throttled: 'stayed throttled',
  'too-large': 'passed the limit of 10 MB',
  walled: 'stayed behind a login or a challenge',
  elsewhere: 'led to a service that is not audited',
  limit: 'fell past `max-pages`',
  stopped: 'had not been read when the run was stopped',
};

/** What the crawl skipped or cut, a sentence each. */
export function crawlNotes(
  { resources, sitemaps, robots, render, site }: Snapshot,
  foreign: string[],
): string[] {
  const notes = Object.entries(LEFT_OUT).flatMap(([failure, what]) => {
    const left = resources.filter((each) => each.failure === failure && each.path.startsWith('/'));
    return left[0]
      ? `${count(left.length, 'URL')} ${what}, and went unchecked${such(left.map(({ path }) => path))}.`
      : [];
  });
  const unread = sitemaps.filter(({ failure }) => failure && failure !== 'too-large');
  if (unread.length > 0) {
    const why =
      unread[0]?.failure === 'elsewhere' ? 'on another site went unread' : 'gave no usable answer';
    notes.push(
      `${count(unread.length, 'sitemap')} ${why}${such(unread.map(({ location }) => location))}.`,
    );
  }
  const shells = render ? [] : resources.filter(({ audited, html }) => audited && isShell(html));
  if (shells.length > 0)
    notes.push(
      `Without \`render\`, the content and links that scripts add went unseen on ${count(shells.length, 'empty page')}${such(shells.map(({ path }) => path))}.`,
    );
  const isApp =
    site.host === 'directory' && resources.some(({ rendering }) => isShell(rendering?.raw));
  if (isApp && resources.some(({ audited, status }) => audited && status === 404))
    notes.push(
      'A client-rendered app’s routes answer 404 here unless its directory has a rewrite, such as `/* /index.html 200` in `_redirects`.',
    );
  if (!robots) notes.push('robots.txt gave no usable answer, so it was neither judged nor obeyed.');
  if (foreign.length > 0) {
    notes.push(
      `${count(foreign.length, 'listed URL')} on another site went unchecked${such(foreign)}.`,
    );
  }
  return notes;
}

function such(names: string[]): string {
  return `${names.length > 1 ? ', such as' : ':'} ${code(names[0] ?? '')}`;
}
