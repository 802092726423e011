import type { ResourceWith } from '../snapshot/facts.js';
import { isOnSite, type Ref } from '../url/ref.js';
import { followStoredRedirects } from '../url/stored-redirects.js';
import type { Site } from './site.js';

function externalByUrl({ snapshot }: Site): Map<Ref, ResourceWith<never>> {
  return new Map(
    snapshot.resources.filter(({ path }) => !isOnSite(path)).map((each) => [each.path, each]),
  );
}

/**
 * The last answer to a link to another site; undefined if it went unchecked or redirects without end.
 * These stay out of `Site.page`, so that no rule that gates can come to rest on another site.
 */
export function followExternal(url: Ref, site: Site): ResourceWith<never> | undefined {
  const known = site.derive(externalByUrl);
  return followStoredRedirects(
    url,
    (ref) => known.get(ref),
    ({ location }) =>
      location?.target && !isOnSite(location.target) ? location.target : undefined,
  ).end;
}
