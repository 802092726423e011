import type { Wall } from '../../hosts/host.js';
import type { PageFacts } from '../../page/facts.js';
import { References } from '../../page/references.js';
import { isSameSite } from '../../url/origins.js';
import { isSuccess, MAX_REDIRECTS } from '../../url/status.js';
import { sleep } from '../../util/sleep.js';
import { isHtml, type FetchResult } from '../fetch/fetcher.js';
import { followRedirects, withinSite } from '../fetch/redirects.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { readPage } from '../read-page.js';
import { ABSOLUTE } from '../site-mapping.js';
import { entryWall, isLoginPath, LOGIN } from '../walls.js';
import { cookiesSetBy, mayStartPreview } from './entry-cookies.js';

const MAX_POLL_MS = 5000;

/** Where a URL led, before anything is known about the site. */
export interface EntryResult {
  url: URL;
  /** With absolute URLs for targets. */
  facts?: PageFacts;
  /** Why it is no page, as a sentence. */
  problem?: string;
  /** `closed`: nothing else here will answer either. `absent`: waiting may help. */
  kind: 'page' | 'absent' | 'unreachable' | 'closed';
}

/** Follows a URL's redirects, as long as they stay on its site. */
export async function requestEntry(
  first: URL,
  cache: ResponseCache,
  { isEntry = false } = {},
): Promise<EntryResult> {
  const shown = first.origin + first.pathname;
  let keepsCookies = false;
  const fetch = async (each: URL): Promise<FetchResult> => {
    const result = await cache.fetchAndKeep(each);
    keepsCookies ||= isEntry && mayStartPreview(each, result);
    const cookies = keepsCookies ? cookiesSetBy(result) : undefined;
    if (cookies?.size) {
      cache.source.setCookies?.(cookies);
      // With the cookies, any URL may answer differently, this one included.
      cache.clear();
    }
    return result;
  };
  const { url, response, target } = await followRedirects(first, fetch, {
    next: (to, hops) =>
      hops.some((hop) => entryWall(hop.response)) ? undefined : withinSite(first)(to),
  });
  const behind = ({ name, advice }: Wall): EntryResult => ({
    url,
    kind: 'closed',
    problem: `${shown} is behind ${name}, and this request was not let in; ${advice}.`,
  });

  const wall = entryWall(response);
  if (wall) return behind(wall);
  if (!target) {
    const arrived = arrive(url, response, shown);
    const sentToLogin = isLoginPath(url.pathname) && !isLoginPath(first.pathname);
    return sentToLogin && arrived.facts ? behind(LOGIN) : arrived;
  }
  if (!isSameSite(target, first)) {
    const problem = `${shown} redirects to ${target.origin}, another origin. If that is a login, ${LOGIN.advice}; if the site lives there, audit that URL.`;
    return { url, kind: 'closed', problem };
  }
  const problem = `${shown} redirects in a loop, or more than ${MAX_REDIRECTS} times.`;
  return { url: first, kind: 'absent', problem };
}

function arrive(url: URL, response: FetchResult, shown: string): EntryResult {
  if (response.failure) {
    const kind = response.failure === 'too-large' ? 'absent' : 'unreachable';
    return { url, kind, problem: `${shown} could not be read: ${response.detail}.` };
  }
  if (!isSuccess(response.status)) {
    return { url, kind: 'absent', problem: `${shown} answered ${response.status}.` };
  }
  if (!isHtml(response)) {
    const hint = /\.xml(?:\.gz)?$/.test(url.pathname)
      ? '; a sitemap goes in the sitemap option'
      : '';
    return { url, kind: 'page', problem: `${shown} is not an HTML page${hint}.` };
  }
  return { url, kind: 'page', facts: readPage({ ...response, url }, new References(ABSOLUTE)) };
}

/** Visits again and again until the deployment answers, or the seconds are up. */
export async function waitForEntry(
  url: URL,
  cache: ResponseCache,
  seconds: number,
  signal?: AbortSignal,
): Promise<EntryResult> {
  const deadline = Date.now() + seconds * 1000;
  for (let pauseMs = 200; ; pauseMs = Math.min(pauseMs * 2, MAX_POLL_MS)) {
    const seen = await requestEntry(url, cache, { isEntry: true });
    if (seen.kind === 'page' || seen.kind === 'closed' || seconds === 0) return seen;
    if (Date.now() >= deadline || signal?.aborted) {
      return { ...seen, problem: `After waiting ${seconds} s, ${seen.problem}` };
    }
    cache.clear();
    await sleep(Math.min(pauseMs, deadline - Date.now()), signal);
  }
}
