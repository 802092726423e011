import type { Ref } from '../url/ref.js';
import { leakedHost } from './leaks.js';
import type { Site } from './site.js';

/**
 * The `http:` URL by which an https site names something. Production's scheme decides, not the
 * preview's, and a site whose production URL is unknown is taken to use https.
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
