import type { NotFoundResponse, Resource } from '../snapshot/types.js';
import { withoutQuery } from '../url/paths.js';
import type { Ref } from '../url/ref.js';
import { shownBy } from './not-found.js';

// Learns how the host says "not found". Not every host answers 404.

/** Fixed names, so that two audits of one site store the same facts. */
const NAMES = ['crawlgate-no-such-page-7f3a9c', 'crawlgate-no-such-page-b52e81d0'];

/** Reads a missing path. Undefined if it may not be requested. */
type Read = (path: Ref, name: string) => Promise<Resource | undefined>;

/** Requests a missing path in the folder. If that shows a page, a second shows what varies on it. */
export async function probeNotFound(folder: Ref, read: Read): Promise<NotFoundResponse[]> {
  const responses: NotFoundResponse[] = [];
  for (const name of NAMES) {
    const resource = await read(folder + name, name);
    if (!resource || resource.failure) break;
    responses.push(describe(resource, name));
    if (!resource.html) break;
  }
  return responses;
}

function describe({ status, location, html }: Resource, name: string): NotFoundResponse {
  if (location?.target) return { status, location: withoutQuery(location.target) };
  if (!html) return { status };
  const page = shownBy(html);
  // A canonical that repeats the request says nothing about the page.
  const repeatsRequest = page.canonical?.includes(name);
  return { status, page: repeatsRequest ? { ...page, canonical: undefined } : page };
}
