import { headerLines } from '../../page/headers.js';
import { redirectTarget, type FetchResult } from '../fetch/fetcher.js';

/**
 * Whether the URL may switch a preview on with a cookie, as `/?preview_theme_id=7` does. Other
 * cookies are dropped, because search engines keep none. A language cookie from a redirect of `/`
 * to `/en/`, for example, would hide the other languages.
 */
export function mayStartPreview(url: URL, response: FetchResult): boolean {
  if (url.search !== '') return true;
  const next = redirectTarget(response, url);
  if (!next) return false;
  return next.href === url.href || !next.pathname.startsWith(url.pathname);
}

/** The cookies that a response sets, by name. The value is null for a deleted cookie. */
export function cookiesSetBy({ headers }: FetchResult): Map<string, string | null> {
  const cookies = new Map<string, string | null>();
  for (const line of headerLines(headers, 'set-cookie')) {
    const [, name, value = '', attributes = ''] = /^\s*([^=;\s]+)\s*=([^;]*)(.*)/s.exec(line) ?? [];
    // Browsers ignore a cookie that has a control character.
    if (!name || /[^\t\x20-\x7e\x80-\xff]/.test(line)) continue;
    const maxAge = /;\s*max-age=(-?\d+)/i.exec(attributes)?.[1];
    const expires = /;\s*expires=([^;]+)/i.exec(attributes)?.[1] ?? '';
    const hasExpired = maxAge ? Number(maxAge) <= 0 : Date.parse(expires) < Date.now();
    cookies.set(name, hasExpired ? null : value.trim());
  }
  return cookies;
}
