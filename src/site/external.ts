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
 * The final response for a link to another site. Undefined if the link was not checked, or if its
 * redirects never end. `Site.page` does not return these responses, so that a rule that can fail
 * the gate never depends on another site.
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
