import { isSuccess } from '../../url/status.js';
import { AuditError } from '../../util/errors.js';
import { followRedirects } from '../fetch/redirects.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { entryWall } from '../walls.js';
import { readSitemap } from './sitemaps.js';
import { assertListsPages, type NamedSitemap, type Targets } from './targets.js';

/** The sitemap that the user named. Given beside the site's URL, it is read from there. */
export async function fetchNamedSitemap(
  { sitemap, entry }: Targets,
  cache: ResponseCache,
): Promise<NamedSitemap | undefined> {
  if (typeof sitemap !== 'string') return sitemap;
  const written = new URL(sitemap);
  const places = written.origin === entry.origin ? [written] : placesOn(entry, written);
  let problem = '';
  for (const place of places) {
    const { response } = await followRedirects(place, (url) => cache.fetchAndKeep(url, 'sitemap'), {
      next: (target, hops) => (hops.some((hop) => entryWall(hop.response)) ? undefined : target),
    });
    const name = place.origin + place.pathname;
    if (!response.failure && isSuccess(response.status)) {
      const parsed = await readSitemap(response.body);
      assertListsPages(name, parsed);
      return { name, parsed };
    }
    const wall = entryWall(response);
    const why = response.failure
      ? `could not be read: ${response.detail}`
      : `answered ${response.status}`;
    problem ||= `The sitemap ${name} ${wall ? `is behind ${wall.name}; ${wall.advice}` : why}.`;
  }
  throw new AuditError(problem);
}

/** Base paths may differ between the two hosts, so the file's name alone is tried too. */
function placesOn(entry: URL, written: URL): URL[] {
  const name = written.pathname.slice(written.pathname.lastIndexOf('/') + 1);
  return [
    new URL(entry.origin + written.pathname + written.search),
    new URL(`./${name}${written.search}`, entry),
  ];
}
