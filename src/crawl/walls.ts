import type { Wall } from '../hosts/host.js';
import { allHosts, HOSTS } from '../hosts/index.js';
import { header, headerLines } from '../page/headers.js';
import { isRedirect } from '../url/status.js';
import { isBotWall } from './bot-walls.js';
import { bodyStart, type FetchResult } from './fetch/fetcher.js';

const CHALLENGE: Wall = {
  name: 'a bot challenge',
  advice: 'configure the firewall to allow requests with a secret header, and set that header',
};
const BASIC: Wall = {
  name: 'HTTP Basic authentication',
  advice: 'set basic-auth to user:password, or set the Authorization header',
};
export const LOGIN: Wall = {
  name: 'a login',
  advice:
    'set the header that lets a crawler in, such as Authorization, Cookie or x-vercel-protection-bypass',
};

/** Detects a host's bot wall or login wall. A private page of the site itself is not a wall. */
export function hostWall(response: FetchResult): Wall | undefined {
  const { status, headers } = response;
  if (isBotWall(response)) return CHALLENGE;
  if (status !== 401 && status !== 403 && !isRedirect(status)) return undefined;
  const location = header(headers, 'location') ?? '';
  const cookies = headerLines(headers, 'set-cookie').join();
  const body = isRedirect(status) ? '' : bodyStart(response.body, 32 * 1024);
  return allHosts('loginWall').find((wall) => wall.matches({ headers, location, cookies, body }));
}

/** Like `hostWall`, but for the entry URL, where any 401 or 403 counts as a wall. */
export function entryWall(response: FetchResult): Wall | undefined {
  const known = hostWall(response);
  if (known || (response.status !== 401 && response.status !== 403)) return known;
  if (/^basic\b/i.test(header(response.headers, 'www-authenticate') ?? '')) return BASIC;
  const server = header(response.headers, 'server')?.toLowerCase();
  const wall = HOSTS.find((host) => server && host.server === server)?.loginWall;
  return response.status === 401 && wall?.on401 ? wall : LOGIN;
}

export function isLoginPath(pathname: string): boolean {
  return /(?:^|\/)(?:log-?[io]n|sign[-_]?in|sso|auth|oauth2?|authorize|password)(?:[/.]|$)/i.test(
    pathname,
  );
}
