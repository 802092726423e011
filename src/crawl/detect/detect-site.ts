import { hostOfResponse } from '../../hosts/detect.js';
import { isPreviewUrl } from '../../hosts/preview-urls.js';
import type { SiteFacts } from '../../snapshot/types.js';
import type { Options } from '../../types/options.js';
import { isSameSite } from '../../url/origins.js';
import { AuditError } from '../../util/errors.js';
import { isLoopback } from '../../util/loopback.js';
import { DIRECTORY_ROOT } from '../fetch/directory.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { SiteMapping } from '../site-mapping.js';
import { fetchNamedSitemap } from '../targets/named-sitemap.js';
import type { NamedSitemap, Targets } from '../targets/targets.js';
import { waitForEntry, type EntryResult } from './entry.js';
import { findRoots } from './roots.js';

export interface DetectedSite {
  entry: EntryResult;
  /** A directory with no page at its root, which is no fault. */
  rootless: boolean;
  sitemap?: NamedSitemap;
  mapping: SiteMapping;
  site: SiteFacts;
}

/** Gets to know the site: whether it answers, where it starts, and what it is a preview of. */
export async function detectSite(
  targets: Targets,
  cache: ResponseCache,
  options: Options,
  { other, signal, sparing }: { other?: SiteFacts; signal?: AbortSignal; sparing?: boolean },
): Promise<DetectedSite> {
  const { directory } = options;
  const waitFor = directory ? 0 : (options.wait ?? 0);
  let entry = await waitForEntry(targets.entry, cache, waitFor, signal);
  const alone = targets.mode === 'crawl' || targets.given.length + targets.listed.length === 1;
  const hopeless = entry.kind === 'unreachable' || (entry.kind === 'closed' && !directory);
  if (hopeless && alone) throw new AuditError(entry.problem);
  const rootless = directory !== undefined && !entry.facts && entry.kind !== 'closed';
  if (rootless) {
    const [first] = (await cache.source.unvisited?.()) ?? [];
    if (!first) throw new AuditError(`The directory ${directory} holds no HTML page.`);
    entry = await waitForEntry(first, cache, 0);
  }

  const sitemap = await fetchNamedSitemap(targets, cache);
  const listed = sitemap?.parsed.entries.map(({ href }) => href) ?? targets.listed;
  const known = knownSite(options, other, entry.url);
  const roots = await findRoots(entry, cache, known?.url, listed, sparing);
  const audited = directory ? new URL(roots.audited.pathname, DIRECTORY_ROOT) : roots.audited;
  const fallback = other?.siteUrl ? new URL(other.siteUrl) : undefined;
  const named = roots.site ?? (fallback && !isPreviewUrl(fallback) ? fallback : undefined);
  const production = named ?? audited;

  const host = directory ? 'directory' : isLoopback(audited) ? 'loopback' : 'remote';
  const atHome = isSameSite(audited, production) && audited.pathname === production.pathname;
  const isPreview = !atHome || (host === 'remote' && isPreviewUrl(audited));
  const environment = options.environment ?? (isPreview ? 'preview' : 'production');
  return {
    entry,
    rootless,
    sitemap,
    mapping: new SiteMapping(
      audited,
      production,
      directory ? named !== undefined : roots.builtForSite,
    ),
    site: {
      auditedUrl: directory ?? audited.href,
      siteUrl: named?.href ?? (directory ? null : audited.href),
      siteUrlFrom: known?.from ?? (roots.site ? 'site' : named ? 'baseline' : 'assumed'),
      environment,
      host,
      platform:
        cache.source.platform ??
        hostOfResponse((await cache.fetchAndKeep(entry.url)).headers)?.name,
      hostMayBlock:
        environment === 'preview' &&
        (host === 'remote' || (host === 'loopback' && options.environment === 'preview')),
    },
  };
}

function knownSite(
  options: Options,
  other: SiteFacts | undefined,
  entry: URL,
): { url: URL; from: SiteFacts['siteUrlFrom'] } | undefined {
  if (options.siteUrl) return { url: new URL(options.siteUrl), from: 'option' };
  if (!other?.siteUrl) return undefined;
  const url = new URL(other.siteUrl);
  // Where nothing named production, a stand-in address must not outrank what the site now says.
  const standIn = isPreviewUrl(url) || other.environment === 'preview' || isSameSite(url, entry);
  return other.siteUrlFrom === 'assumed' && standIn ? undefined : { url, from: 'baseline' };
}
