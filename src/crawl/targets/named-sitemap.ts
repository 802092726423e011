import { AuditError } from '../../config/errors.js';
import { entryWall } from '../site/walls.js';
import type { Recording } from '../sources/recording.js';
import { isSuccess, MAX_REDIRECTS, redirectOf } from '../sources/source.js';
import { readSitemap } from './sitemaps.js';
import { assertListsPages, type NamedSitemap, type Targets } from './targets.js';

/** The sitemap that the user named. Given beside the site's URL, it is read from there. */
export async function fetchNamedSitemap(
  { sitemap, entry }: Targets,
  recording: Recording,
): Promise<NamedSitemap | undefined> {
  if (typeof sitemap !== 'string') return sitemap;
  const written = new URL(sitemap);
  const places = written.origin === entry.origin ? [written] : placesOn(entry, written);
  let problem = '';
  for (const place of places) {
    let url = place;
    let answer = await recording.peek(url, 'sitemap');
    for (let hop = 0, next; hop < MAX_REDIRECTS && (next = redirectOf(answer, url)); hop++) {
      if (entryWall(answer)) break;
      answer = await recording.peek((url = next), 'sitemap');
    }
    const name = place.origin + place.pathname;
    if (!answer.failure && isSuccess(answer.status)) {
      const parsed = await readSitemap(answer.body);
      assertListsPages(name, parsed);
      return { name, parsed };
    }
    const wall = entryWall(answer);
    const why = answer.failure
      ? `could not be read: ${answer.detail}`
      : `answered ${answer.status}`;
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
