import type { Image } from '../../page/facts.js';
import type { Site } from '../../site/site.js';
import { fileAt } from '../loaded-files.js';

/** Narrower images are icons, badges and avatars. */
const LARGE_WIDTH = 300;

/** The value of a `width` or `height` attribute. Undefined for a percentage or a non-number. */
export function pixels(attribute: string | undefined): number | undefined {
  return attribute && /^\d+(?:\.\d+)?(?:px)?$/.test(attribute) ? parseFloat(attribute) : undefined;
}

/** Whether the image is part of the page's own content and is known to be large. */
export function isLarge({ target, width, chrome }: Image, site: Site<'image'>): boolean {
  if (!target || chrome) return false;
  return (pixels(width) ?? fileAt(target, site)?.image?.width ?? 0) >= LARGE_WIDTH;
}
