import { header, headerLines } from '../../page/headers.js';
import { isRedirect, start, type Answer } from '../sources/source.js';
import { isBotWall } from './bot-walls.js';

/** Something that stands between a crawler and the site. */
export interface Wall {
  name: string;
  /** How to get past it. */
  advice: string;
}

const VERCEL: Wall = {
  name: "Vercel's Deployment Protection",
  advice: "set the header x-vercel-protection-bypass to the project's automation bypass secret",
};
const ACCESS: Wall = {
  name: 'Cloudflare Access',
  advice: 'set the headers CF-Access-Client-Id and CF-Access-Client-Secret to a service token',
};
const NETLIFY: Wall = {
  name: "Netlify's login",
  advice:
    'it has no bypass header, so protect previews with Basic-Auth rules and set basic-auth (the Authorization header), or audit the built directory',
};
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
export function hostWall(answer: Answer): Wall | undefined {
  const { status, headers } = answer;
  if (isBotWall(answer)) return CHALLENGE;
  if (status !== 401 && status !== 403 && !isRedirect(status)) return undefined;
  const location = header(headers, 'location') ?? '';
  const cookies = headerLines(headers, 'set-cookie').join();
  const body = isRedirect(status) ? '' : start(answer.body, 32 * 1024);
  if (/\/sso-api\?|_vercel_sso_nonce/.test(location + cookies + body)) return VERCEL;
  if (/\.cloudflareaccess\.com\/|\/cdn-cgi\/access\/login/.test(location + body)) return ACCESS;
  if (headers['cf-access-domain'] ?? headers['cf-access-aud']) return ACCESS;
  return (location + body).includes('app.netlify.com/edge-access') ? NETLIFY : undefined;
}

/** The same, for the site's front door, where any refusal is a wall. */
export function entryWall(answer: Answer): Wall | undefined {
  const known = hostWall(answer);
  if (known || (answer.status !== 401 && answer.status !== 403)) return known;
  if (/^basic\b/i.test(header(answer.headers, 'www-authenticate') ?? '')) return BASIC;
  const server = header(answer.headers, 'server')?.toLowerCase();
  return answer.status === 401 && server === 'vercel' ? VERCEL : LOGIN;
}

export function isLoginPath(pathname: string): boolean {
  return /(?:^|\/)(?:log-?[io]n|sign[-_]?in|sso|auth|oauth2?|authorize|password)(?:[/.]|$)/i.test(
    pathname,
  );
}
