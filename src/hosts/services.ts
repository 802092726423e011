import type { Tag } from '../page/tag.js';
import { escapeRegExp } from '../util/strings.js';
import { allHosts, HOSTS } from './index.js';

// URLs and markup that belong to a host and not to the site. They differ between hosts.

const FOLDERS = allHosts('serviceFolder').map(escapeRegExp).join('|');
const SERVICE = new RegExp(`^/(?:${FOLDERS})/`);
// Functions and images are excluded. They use the same folders but belong to the site.
const INJECTED_PATH = new RegExp(`(?:^|/)(?:${FOLDERS})/(?!functions/|images?\\b)`);
const INJECTED_URL = new RegExp(
  allHosts('injectedUrl')
    .map(({ source }) => source)
    .join('|'),
);
const IMAGE_SERVICE = new RegExp(`^(?:${allHosts('imageService').map(escapeRegExp).join('|')})\\b`);
const WITH_ELEMENTS = HOSTS.filter((host) => 'isInjectedElement' in host);

/** Whether only the host can serve this path. A built directory or a local server cannot. */
export function isHostService(path: string): boolean {
  return SERVICE.test(path);
}

export function isImageService(path: string): boolean {
  return IMAGE_SERVICE.test(path);
}

export function isInjectedUrl(target: string): boolean {
  return (target.startsWith('/') ? INJECTED_PATH : INJECTED_URL).test(target);
}

export function isInjectedElement(tag: Tag): boolean {
  // This runs for every tag of every page. A callback here would be allocated each time.
  for (const host of WITH_ELEMENTS) if (host.isInjectedElement?.(tag)) return true;
  return false;
}
