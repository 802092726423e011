import { extractFacts } from '../../page/extract.js';
import type { PageFacts } from '../../page/facts.js';
import { References } from '../../page/references.js';
import { sleep } from '../sources/pace.js';
import type { Recording } from '../sources/recording.js';
import { isHtml, isSuccess, MAX_REDIRECTS, redirectOf, type Answer } from '../sources/source.js';
import { cookiesSetBy, mayStartPreview } from './entry-cookies.js';
import { isTwin } from './hosts.js';
import { ABSOLUTE } from './mapping.js';
import { entryWall, isLoginPath, LOGIN, type Wall } from './walls.js';

const MAX_POLL_MS = 5000;

/** Where a URL led, before anything is known about the site. */
export interface Visit {
  url: URL;
  /** With absolute URLs for targets. */
  facts?: PageFacts;
  /** Why it is no page, as a sentence. */
  problem?: string;
  /** `closed`: nothing else here will answer either. `absent`: waiting may help. */
  kind: 'page' | 'absent' | 'unreachable' | 'closed';
}

/** Follows a URL's redirects, as long as they stay on its site. */
export async function visit(
  first: URL,
  recording: Recording,
  { isEntry = false } = {},
): Promise<Visit> {
  let url = first;
  let keepsCookies = false;
  const shown = first.origin + first.pathname;
  const behind = ({ name, advice }: Wall): Visit => ({
    url,
    kind: 'closed',
    problem: `${shown} is behind ${name}, and this request was not let in; ${advice}.`,
  });

  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const answer = await recording.peek(url);
    const wall = entryWall(answer);
    if (wall) return behind(wall);
    const next = redirectOf(answer, url);
    keepsCookies ||= isEntry && mayStartPreview(url, answer);
    const cookies = keepsCookies ? cookiesSetBy(answer) : undefined;
    if (cookies?.size) {
      recording.source.setCookies?.(cookies);
      // With the cookies, any URL may answer differently, this one included.
      recording.clear();
    }
    if (!next) {
      const arrived = arrive(url, answer, shown);
      const sentToLogin = isLoginPath(url.pathname) && !isLoginPath(first.pathname);
      return sentToLogin && arrived.facts ? behind(LOGIN) : arrived;
    }
    if (!isTwin(next, first)) {
      const problem = `${shown} redirects to ${next.origin}, another origin. If that is a login, ${LOGIN.advice}; if the site lives there, audit that URL.`;
      return { url, kind: 'closed', problem };
    }
    url = next;
  }
  const problem = `${shown} redirects in a loop, or more than ${MAX_REDIRECTS} times.`;
  return { url: first, kind: 'absent', problem };
}

function arrive(url: URL, answer: Answer, shown: string): Visit {
  if (answer.failure) {
    const kind = answer.failure === 'too-large' ? 'absent' : 'unreachable';
    return { url, kind, problem: `${shown} could not be read: ${answer.detail}.` };
  }
  if (!isSuccess(answer.status)) {
    return { url, kind: 'absent', problem: `${shown} answered ${answer.status}.` };
  }
  if (!isHtml(answer)) {
    const hint = /\.xml(?:\.gz)?$/.test(url.pathname)
      ? '; a sitemap goes in the sitemap option'
      : '';
    return { url, kind: 'page', problem: `${shown} is not an HTML page${hint}.` };
  }
  return { url, kind: 'page', facts: extractFacts({ ...answer, url }, new References(ABSOLUTE)) };
}

/** Visits again and again until the deployment answers, or the seconds are up. */
export async function awaitEntry(
  url: URL,
  recording: Recording,
  seconds: number,
  signal?: AbortSignal,
): Promise<Visit> {
  const deadline = Date.now() + seconds * 1000;
  for (let pauseMs = 200; ; pauseMs = Math.min(pauseMs * 2, MAX_POLL_MS)) {
    const seen = await visit(url, recording, { isEntry: true });
    if (seen.kind === 'page' || seen.kind === 'closed' || seconds === 0) return seen;
    if (Date.now() >= deadline || signal?.aborted) {
      return { ...seen, problem: `After waiting ${seconds} s, ${seen.problem}` };
    }
    recording.clear();
    await sleep(Math.min(pauseMs, deadline - Date.now()), signal);
  }
}
