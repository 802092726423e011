import type { Wall } from '../hosts/host.js';
import { allHosts, HOSTS } from '../hosts/index.js';
import { header, headerLines } from '../page/headers.js';
import { isRedirect } from '../url/status.js';
import { isBotWall } from './bot-walls.js';
import { bodyStart, type FetchResult } from './fetch/fetcher.js';

const CHALLENGE: Wall = {
  name: 'a bot challenge',
  advice: 'let a secret header through the firewall, and set that header',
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

/** A wall that a host puts up, as opposed to a page that the site itself keeps private. */
export function hostWall(response: FetchResult): Wall | undefined {
  const { status, headers } = response;
  if (isBotWall(response)) return CHALLENGE;
  if (status !== 401 && status !== 403 && !isRedirect(status)) return undefined;
  const location = header(headers, 'location') ?? '';
  const cookies = headerLines(headers, 'set-cookie').join();
  const body = isRedirect(status) ? '' : bodyStart(response.body, 32 * 1024);
  return allHosts('loginWall').find((wall) => wall.matches({ headers, location, cookies, body }));
}

/** The same, for the site's front door, where any refusal is a wall. */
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
