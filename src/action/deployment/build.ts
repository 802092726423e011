import type { Announcement, WantedBuild } from '../../hosts/announcement.js';
import { allHosts } from '../../hosts/index.js';
import type { Sighting } from './parse.js';
import { select, siteKey } from './select.js';

// Decides from a commit's announcements what state its build is in. It makes no request.

export interface BuildQuery extends WantedBuild {
  commit: string;
  /** The `deployment` input. */
  selector: string;
}

export type Build =
  | {
      /** `no-address` is a preview that was built, but whose address the host did not report. */
      state: Announcement['state'] | 'no-address';
      by: Announcement;
      /** An announcement that arrives a few seconds later could change this result. */
      mayChange?: true;
    }
  | { state: 'several-sites'; sites: Announcement[] }
  | { state: 'unannounced' };

export function buildOf(seen: Sighting[], query: BuildQuery): Build {
  // Most statuses and checks are not about a deployment. One from an unknown sender counts only if
  // the user named it.
  const relevant = seen.filter(
    ({ host, kind }) => host ?? (kind === 'deployment' || query.selector),
  );
  const combined = allHosts('announces').reduce(
    (all: Announcement[], host) => host.combine?.(all, query) ?? all,
    relevant,
  );
  const selected = select(combined, query.selector);
  const build = buildAmong(
    selected.filter(({ production }) => production !== !query.production),
    query.production,
  );
  if (!query.production || build.state !== 'unannounced') return build;

  // If the host's production branch is another one, it builds the default branch as a preview. A
  // pull request's preview is not that build, even if it is of the same commit.
  const previews = selected.filter(
    ({ host, url }) => host && !/\b(?:pr|preview)-\d/.test(url ?? ''),
  );
  const preview = buildAmong(previews, false);
  return preview.state === 'ready' ? { ...preview, mayChange: true } : build;
}

function buildAmong(all: Announcement[], production: boolean): Build {
  const withAddress = all.filter(
    ({ url, state, mayBeNoSite }) => !mayBeNoSite || state !== 'ready' || url,
  );
  const found = withAddress.length > 0 ? withAddress : all;
  const inState = (wanted: Announcement['state']): Announcement[] =>
    found.filter(({ state }) => state === wanted);
  const [pending, finished] = [inState('pending'), inState('ready')];

  // A service that is still building may turn out to be no site.
  const undecided = pending.find(({ mayBeNoSite }) => mayBeNoSite);
  if (undecided) return { state: 'pending', by: undecided };
  const sites = sitesAmong(withAddress);
  if (sites.length > 1) return { state: 'several-sites', sites };

  // Another sender's deployment, such as a component library, must not stand in for the host's.
  const hasOwnResult = finished.some(({ host }) => host);
  const building = hasOwnResult ? undefined : pending.find(({ host }) => host);
  if (building) return { state: 'pending', by: building };
  const broken = hasOwnResult ? undefined : inState('failed').find(({ host }) => host);
  if (broken) return { state: 'failed', by: broken };

  const addressed = finished.filter(({ url }) => url);
  if (new Set(addressed.map(({ url }) => url)).size > 1) {
    // Two environments of one site have the same key, so their names must tell them apart.
    const isOneSite = new Set(addressed.map(siteKey)).size === 1;
    const named = addressed.map(({ name, state }) => ({ name, state }));
    return { state: 'several-sites', sites: isOneSite ? named : addressed };
  }
  if (addressed[0]) return { state: 'ready', by: addressed[0] };

  // A deployment with no URL usually comes from a job's `environment`, so it is ignored. Production
  // is the exception, because `site-url` provides its URL.
  const live = finished.find((each) => production && each.production);
  if (live) return { state: 'ready', by: live };
  if (pending[0]) return { state: 'pending', by: pending[0] };
  const built = finished.find(({ host }) => host);
  if (built) return { state: production ? 'ready' : 'no-address', by: built, mayChange: true };

  const ended = inState('failed')[0] ?? inState('skipped')[0];
  return ended ? { state: ended.state, by: ended } : { state: 'unannounced' };
}

/** One announcement for each site that a known host reported. */
function sitesAmong(found: Announcement[]): Announcement[] {
  const sites = found.filter(({ host, project, state }) => {
    if (!host || project) return Boolean(host);
    // A host that names no project is no second site if it skipped the commit.
    return state !== 'skipped' && !found.some((each) => each.host === host && each.project);
  });
  return [...new Map(sites.map((site) => [siteKey(site), site])).values()];
}
