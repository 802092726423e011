import { isSuccess } from '../../url/status.js';
import { AuditError } from '../../util/errors.js';
import { followRedirects } from '../fetch/redirects.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { entryWall } from '../walls.js';
import { readSitemap } from './sitemaps.js';
import { assertListsPages, type NamedSitemap, type Targets } from './targets.js';

/**
 * Fetches the sitemap that the user named. If the user also gave the site's URL, the sitemap is
 * fetched from that host.
 */
export async function fetchNamedSitemap(
  { sitemap, entry }: Targets,
  cache: ResponseCache,
): Promise<NamedSitemap | undefined> {
  if (typeof sitemap !== 'string') return sitemap;
  const written = new URL(sitemap);
  const candidates = written.origin === entry.origin ? [written] : candidateUrls(entry, written);
  let problem = '';
  for (const candidate of candidates) {
    const { response } = await followRedirects(
      candidate,
      (url) => cache.fetchAndKeep(url, 'sitemap'),
      {
        next: (target, hops) => (hops.some((hop) => entryWall(hop.response)) ? undefined : target),
      },
    );
    const name = candidate.origin + candidate.pathname;
    if (!response.failure && isSuccess(response.status)) {
      const parsed = await readSitemap(response.body);
      assertListsPages(name, parsed);
      return { name, parsed };
    }
    const wall = entryWall(response);
    const why = response.failure
      ? `could not be read: ${response.detail}`
      : `returned ${response.status}`;
    problem ||= `The sitemap ${name} ${wall ? `is behind ${wall.name}; ${wall.advice}` : why}.`;
  }
  throw new AuditError(problem);
}

/** Base paths may differ between the two hosts, so the file's name alone is tried too. */
function candidateUrls(entry: URL, written: URL): URL[] {
  const name = written.pathname.slice(written.pathname.lastIndexOf('/') + 1);
  return [
    new URL(entry.origin + written.pathname + written.search),
    new URL(`./${name}${written.search}`, entry),
  ];
}
