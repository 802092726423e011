import { isLoopback } from '../util/loopback.js';
import type { PreviewDomain } from './host.js';
import { allHosts } from './index.js';

// What a host name tells: whether it is a preview's, and of which project.

const DOMAINS = allHosts('previewDomains').flat();

/** The project and the kind of address, if this is a preview's host name. */
function previewHost(
  hostname: string,
  sure = true,
): { project: string; kind: PreviewDomain['kind'] } | undefined {
  for (const { kind, pattern, ambiguous } of DOMAINS) {
    const found = sure && ambiguous ? null : pattern.exec(hostname);
    if (found) return { kind, project: found.slice(1).join('.') };
  }
  return undefined;
}

/** An address that no production site has: loopback, or one that a host gives to each preview. */
export function isPreviewUrl(url: URL): boolean {
  return isLoopback(url) || previewHost(url.hostname) !== undefined;
}

/** Whether a URL names the audited deployment, by its own address or another that the host gives it. */
export function isSameDeployment(url: URL, audited: URL): boolean {
  if (url.host === audited.host) return true;
  if (isLoopback(audited)) return isLoopback(url) && url.port === audited.port;
  const own = previewHost(audited.hostname, false);
  const other = own && previewHost(url.hostname, false);
  return other !== undefined && other.project === own?.project && other.kind !== own.kind;
}
