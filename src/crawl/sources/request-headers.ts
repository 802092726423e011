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

/** The headers that depend on where a request goes. */
export function headersFor(url: URL, secret: Secret | undefined): Record<string, string> {
  const trusted = url.origin === secret?.origin || `http://${url.host}` === secret?.origin;
  return {
    ...(url.hostname.endsWith('.vercel.app') && { 'x-vercel-skip-toolbar': '1' }),
    ...(trusted && secret.headers),
  };
}
