// Learns how the host says "not found". Not every host answers 404.

import { isOnSite, type Ref } from '../page/facts.js';
import { withoutQuery } from '../page/paths.js';
import { shownBy } from '../snapshot/not-found.js';
import type { NotFoundResponse, Resource } from '../snapshot/types.js';

/** Fixed names, so that two audits of one site store the same facts. */
const NAMES = ['crawlgate-no-such-page-7f3a9c', 'crawlgate-no-such-page-b52e81d0'];
/** Enough for a host that adds a language and then a slash. */
const MAX_HOPS = 3;

/** Undefined for a path that may not be requested. */
type Read = (path: Ref) => Promise<Resource | undefined>;

/** Requests a missing path in the folder. If that shows a page, a second shows what varies on it. */
export async function probeNotFound(folder: Ref, read: Read): Promise<NotFoundResponse[]> {
  const responses: NotFoundResponse[] = [];
  for (const name of NAMES) {
    const response = await probe(folder, name, read);
    if (response) responses.push(response);
    if (!response?.page) break;
  }
  return responses;
}

async function probe(folder: Ref, name: string, read: Read): Promise<NotFoundResponse | undefined> {
  const keepsName = (path: Ref): boolean => withoutQuery(path).includes(name);
  let resource = await read(folder + name);
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const next = resource?.location?.target;
    if (!next || !isOnSite(next) || !keepsName(next)) break;
    resource = await read(next);
  }
  if (!resource || resource.failure) return undefined;

  const { status, location, html } = resource;
  if (location?.target) return { status, location: withoutQuery(location.target) };
  if (!html) return { status };
  const page = shownBy(html);
  // A canonical that repeats the request says nothing about the page.
  const repeatsRequest = page.canonical !== undefined && keepsName(page.canonical);
  return { status, page: repeatsRequest ? { ...page, canonical: undefined } : page };
}
