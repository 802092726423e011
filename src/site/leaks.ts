import { isPreviewUrl } from '../hosts/preview-urls.js';
import { isOnSite, type Ref } from '../url/ref.js';

/** The host, if it is one that only a developer or a preview has. */
export function leakedHost(target: Ref | null | undefined): string | undefined {
  const url = target && !isOnSite(target) ? URL.parse(target) : null;
  return url && isPreviewUrl(url) ? url.host : undefined;
}
