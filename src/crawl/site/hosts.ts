// What a host name tells: whether it is a preview's, and of which project.

export function isLoopback({ hostname }: URL): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

interface PreviewHost {
  /** The provider and project. */
  project: string;
  /** A deployment has one address of each kind, so two of a kind are two deployments. */
  kind: 'commit' | 'branch' | 'pull';
}

const PREVIEW_HOSTS: [PreviewHost['kind'], RegExp][] = [
  ['branch', /^(.+?)-git-.+\.(vercel\.app)$/],
  // A hash nearly always holds a digit, and a word of nine letters never does.
  ['commit', /^(.+)-(?=[a-z]*\d)[a-z0-9]{9}-.+\.(vercel\.app)$/],
  ['pull', /^deploy-preview-\d+--(.+)\.(netlify\.app)$/],
  ['commit', /^[0-9a-f]{24}--(.+)\.(netlify\.app)$/],
  ['branch', /^.+--(.+)\.(netlify\.app)$/],
  ['commit', /^[0-9a-f]{8}\.([^.]+)\.(pages\.dev)$/],
  ['branch', /^[^.]+\.([^.]+)\.(pages\.dev)$/],
  ['commit', /^[0-9a-f]{8}-(.+)\.(workers\.dev)$/],
  ['pull', /^(.+)-pr-\d+\.(onrender\.com)$/],
];
const ANY_VERCEL_COMMIT = /^(.+)-[a-z0-9]{9}-.+\.(vercel\.app)$/;

function previewHost(hostname: string, sure = true): PreviewHost | undefined {
  const patterns = sure
    ? PREVIEW_HOSTS
    : [...PREVIEW_HOSTS, ['commit', ANY_VERCEL_COMMIT] as const];
  for (const [kind, pattern] of patterns) {
    const found = pattern.exec(hostname);
    if (found) return { kind, project: found.slice(1).join('.') };
  }
  return undefined;
}

/** An address that no production site has: loopback, or one that a host gives to each preview. */
export function isTemporary(url: URL): boolean {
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

/** The same site with or without `www`, over http or https. */
export function isTwin(a: URL, b: URL): boolean {
  return a.host.replace(/^www\./, '') === b.host.replace(/^www\./, '');
}
