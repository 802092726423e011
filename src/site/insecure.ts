import type { Ref } from '../url/ref.js';
import { leakedHost } from './leaks.js';
import type { Site } from './site.js';

/**
 * Returns the `http:` URL if an https site uses one to refer to this target. The production URL
 * decides whether the site uses https, not the preview URL. If the production URL is unknown, https
 * is assumed.
 */
export function insecureUrl(
  target: Ref,
  insecure: boolean | undefined,
  site: Site,
): string | undefined {
  if (insecure && target.startsWith('/')) return site.url(target).replace(/^https:/, 'http:');
  if (!target.startsWith('http:') || leakedHost(target)) return undefined;
  return site.isPublished && site.root?.protocol === 'http:' ? undefined : target;
}

export function secured(url: string): string {
  return url.replace(/^http:/, 'https:');
}
