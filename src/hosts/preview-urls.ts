import { isLoopback } from '../util/loopback.js';
import type { PreviewDomain } from './host.js';
import { allHosts } from './index.js';

// Detects from a host name whether a URL is a preview, and which project it belongs to.

const DOMAINS = allHosts('previewDomains').flat();
const MATCHERS = allHosts('isSameDeployment');

/** Returns the project and the kind of address, if the host name belongs to a preview. */
function previewHost(
  hostname: string,
): { project: string; kind: PreviewDomain['kind'] } | undefined {
  for (const { kind, pattern } of DOMAINS) {
    const found = pattern.exec(hostname);
    if (found) return { kind, project: found.slice(1).join('.') };
  }
  return undefined;
}

/** Whether the URL cannot be production: it is a loopback address or a host's preview address. */
export function isPreviewUrl(url: URL): boolean {
  return isLoopback(url) || previewHost(url.hostname) !== undefined;
}

/**
 * Whether a URL belongs to the audited deployment, through the audited address or through another
 * address that the host gives to that deployment.
 */
export function isSameDeployment(url: URL, audited: URL): boolean {
  if (url.host === audited.host) return true;
  if (isLoopback(audited)) return isLoopback(url) && url.port === audited.port;
  if (MATCHERS.some((isSame) => isSame(url.hostname, audited.hostname))) return true;
  const own = previewHost(audited.hostname);
  const other = own && previewHost(url.hostname);
  return other !== undefined && other.project === own?.project && other.kind !== own.kind;
}
