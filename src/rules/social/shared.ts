import type { Reference } from '../../page/facts.js';
import { metaTag, type Markup } from '../../page/markup.js';
import type { Site } from '../../site/site.js';
import { isOnSite, type Ref } from '../../url/ref.js';

/** Facebook does not show an image if its width or height is less than this. */
export const MIN_IMAGE_SIDE = 200;

export function isAbsolute({ href }: Reference): boolean {
  return /^https?:\/\//i.test(href);
}

/** A meta tag with the target's production URL. Returns no tag if that URL is unknown. */
export function urlTag(name: string, target: Ref | null | undefined, site: Site): Markup[] {
  return target && (site.isPublished || !isOnSite(target)) ? [metaTag(name, site.url(target))] : [];
}
