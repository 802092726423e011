import { AuditError } from '../config/errors.js';
import type { Options } from '../config/types.js';
import type { SiteFacts } from '../snapshot/types.js';
import { awaitEntry, type Visit } from './site/entry.js';
import { isLoopback, isTemporary, isTwin } from './site/hosts.js';
import { SiteMapping } from './site/mapping.js';
import { platformOf } from './site/platform.js';
import { findRoots } from './site/roots.js';
import { DIRECTORY_ROOT } from './sources/directory.js';
import type { Recording } from './sources/recording.js';
import { fetchNamedSitemap } from './targets/named-sitemap.js';
import type { NamedSitemap, Targets } from './targets/targets.js';

export interface Survey {
  entry: Visit;
  /** A directory with no page at its root, which is no fault. */
  rootless: boolean;
  sitemap?: NamedSitemap;
  mapping: SiteMapping;
  site: SiteFacts;
}

/** Gets to know the site: whether it answers, where it starts, and what it is a preview of. */
export async function survey(
  targets: Targets,
  recording: Recording,
  options: Options,
  { other, signal, sparing }: { other?: SiteFacts; signal?: AbortSignal; sparing?: boolean },
): Promise<Survey> {
  const { directory } = options;
  const waitFor = directory ? 0 : (options.wait ?? 0);
  let entry = await awaitEntry(targets.entry, recording, waitFor, signal);
  const alone = targets.mode === 'crawl' || targets.given.length + targets.listed.length === 1;
  const hopeless = entry.kind === 'unreachable' || (entry.kind === 'closed' && !directory);
  if (hopeless && alone) throw new AuditError(entry.problem);
  const rootless = directory !== undefined && !entry.facts && entry.kind !== 'closed';
  if (rootless) {
    const [first] = (await recording.source.unvisited?.()) ?? [];
    if (!first) throw new AuditError(`The directory ${directory} holds no HTML page.`);
    entry = await awaitEntry(first, recording, 0);
  }

  const sitemap = await fetchNamedSitemap(targets, recording);
  const listed = sitemap?.parsed.entries.map(({ href }) => href) ?? targets.listed;
  const known = knownSite(options, other, entry.url);
  const roots = await findRoots(entry, recording, known?.url, listed, sparing);
  const audited = directory ? new URL(roots.audited.pathname, DIRECTORY_ROOT) : roots.audited;
  const fallback = other?.siteUrl ? new URL(other.siteUrl) : undefined;
  const named = roots.site ?? (fallback && !isTemporary(fallback) ? fallback : undefined);
  const production = named ?? audited;

  const host = directory ? 'directory' : isLoopback(audited) ? 'loopback' : 'remote';
  const atHome = isTwin(audited, production) && audited.pathname === production.pathname;
  const isPreview = !atHome || (host === 'remote' && isTemporary(audited));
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
      platform: recording.source.platform ?? platformOf((await recording.peek(entry.url)).headers),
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
  const standIn = isTemporary(url) || other.environment === 'preview' || isTwin(url, entry);
  return other.siteUrlFrom === 'assumed' && standIn ? undefined : { url, from: 'baseline' };
}
