import type { NotFoundResponse, Resource } from '../snapshot/types.js';
import { withoutQuery } from '../url/paths.js';
import type { Ref } from '../url/ref.js';
import { summarisePage } from './not-found.js';

// Detects how the host responds to a missing page. Not every host returns 404.

/** Fixed names, so that two audits of one site store the same facts. */
const NAMES = ['crawlgate-no-such-page-7f3a9c', 'crawlgate-no-such-page-b52e81d0'];

/** Fetches a missing path. Returns undefined if the path may not be requested. */
type Read = (path: Ref, name: string) => Promise<Resource | undefined>;

/**
 * Requests a missing path in the folder. If the response is a page, requests a second missing path
 * to see which parts of that page vary.
 */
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
  const page = summarisePage(html);
  // A canonical that only repeats the requested path cannot identify the catch-all page.
  const repeatsRequest = page.canonical?.includes(name);
  return { status, page: repeatsRequest ? { ...page, canonical: undefined } : page };
}
