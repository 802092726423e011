import type { Options } from '../../config/types.js';
import { VERSION } from '../../config/version.js';

export const USER_AGENT = `Mozilla/5.0 (compatible; crawlgate/${VERSION}; +https://github.com/crawlgate/crawlgate)`;

/** Headers that only this origin may see, or the same host once it has moved to https. */
export interface Secret {
  origin: string;
  headers: Record<string, string>;
}

export function secretOf({ headers: given, basicAuth }: Options, { origin }: URL): Secret {
  const headers = { ...given };
  if (basicAuth) headers.authorization ??= `Basic ${Buffer.from(basicAuth).toString('base64')}`;
  return { origin, headers };
}

/** Adds cookies to the user's own Cookie header. Null deletes one. */
export function withCookies(secret: Secret, cookies: Map<string, string | null>): Secret {
  const { cookie = '', ...headers } = secret.headers;
  const pairs = [
    ...cookie.split(/;\s*/).filter((pair) => pair && !cookies.has(pair.replace(/=.*/s, ''))),
    ...[...cookies].flatMap(([name, value]) => (value === null ? [] : `${name}=${value}`)),
  ];
  return {
    origin: secret.origin,
    headers: pairs.length > 0 ? { ...headers, cookie: pairs.join('; ') } : headers,
  };
}

/** The headers that depend on where a request goes. */
export function headersFor(url: URL, secret: Secret | undefined): Record<string, string> {
  const trusted = url.origin === secret?.origin || `http://${url.host}` === secret?.origin;
  return {
    ...(url.hostname.endsWith('.vercel.app') && { 'x-vercel-skip-toolbar': '1' }),
    ...(trusted && secret.headers),
  };
}
