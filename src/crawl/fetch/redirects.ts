import { isSameSite } from '../../url/origins.js';
import { MAX_REDIRECTS } from '../../url/status.js';
import { redirectTarget, type FetchResult } from './fetcher.js';

/** One request of a redirect chain. */
export interface Hop {
  url: URL;
  response: FetchResult;
  /** Where the response redirects to. On the last hop, that redirect was not followed. */
  target: URL | undefined;
}

export interface RedirectPolicy {
  /** The maximum number of redirects to follow. */
  limit?: number;
  /** Returns the URL to request next, or undefined to stop. The default is the redirect target. */
  next?: (target: URL, hops: Hop[]) => URL | undefined;
}

/** Requests a URL and follows its redirects. Returns the last hop, plus the list of all hops. */
export async function followRedirects(
  start: URL,
  fetch: (url: URL) => Promise<FetchResult>,
  { limit = MAX_REDIRECTS, next = (target) => target }: RedirectPolicy = {},
): Promise<Hop & { hops: Hop[] }> {
  const hops: Hop[] = [];
  for (let url = start; ;) {
    const response = await fetch(url);
    const target = redirectTarget(response, url);
    hops.push({ url, response, target });
    const following = target && hops.length <= limit ? next(target, hops) : undefined;
    if (!following) return { url, response, target, hops };
    url = following;
  }
}

/** For `next`: stays on the site of this URL, with or without `www`, over http or https. */
export function withinSite(site: URL): (target: URL) => URL | undefined {
  return (target) => (isSameSite(target, site) ? target : undefined);
}
