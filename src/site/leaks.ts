import { isPreviewUrl } from '../hosts/preview-urls.js';
import { isOnSite, type Ref } from '../url/ref.js';

/** Returns the target's host if it is a development or preview address. */
export function leakedHost(target: Ref | null | undefined): string | undefined {
  const url = target && !isOnSite(target) ? URL.parse(target) : null;
  return url && isPreviewUrl(url) ? url.host : undefined;
}
