import { allHosts } from '../hosts/index.js';
import { isSameDeployment } from '../hosts/preview-urls.js';
import type { Located, Locator } from '../page/references.js';
import type { Ref } from '../url/ref.js';

const TRACKING =
  /^(?:utm_\w+|[gdf]b?clid|gclsrc|[gw]braid|gad_source|msclkid|yclid|twclid|ttclid|igshid|srsltid|mc_[ce]id|_ga|_gl|_hs(?:enc|mi)|mkt_tok)(?:=|$)/i;
const IGNORED_PARAMETERS = [TRACKING, ...allHosts('ownParameters')];

/** Ties the audited address to the production one, so that both give the same paths. */
export class SiteMapping implements Locator {
  /** Both end in a slash. */
  readonly audited: URL;
  readonly site: URL;
  /** The pages' own links assume the production base path, wherever they are served. */
  readonly #builtForSite: boolean;

  constructor(audited: URL, site: URL, builtForSite = false) {
    this.audited = audited;
    this.site = site;
    this.#builtForSite = builtForSite;
  }

  locate(url: URL): Located {
    const pathname = normalEscapes(url.pathname);
    const query = withoutTracking(url.search);
    const own = isSameDeployment(url, this.audited);
    const onPreview = own ? below(pathname, this.audited) : undefined;
    const named = url.host === this.site.host;
    const path = onPreview ?? (own || named ? below(pathname, this.site) : undefined);
    const downgraded = url.protocol === 'http:' && this.site.protocol === 'https:';
    const insecure = named && downgraded && url.origin !== this.audited.origin;
    if (path === undefined)
      return { target: (own && !insecure ? this.site : url).origin + pathname + query };
    return insecure ? { target: path + query, insecure } : { target: path + query };
  }

  /** For a URL, or a path below the site root, as a user writes it. */
  pathOf(written: string): Ref {
    return this.locate(written.startsWith('/') ? this.urlOf(written) : new URL(written)).target;
  }

  /** Where to fetch a path. Joined as text, so that no path can name another host. */
  urlOf(path: Ref): URL {
    return new URL(this.audited.href + path.slice(1));
  }

  /** The URL that a page's relative links start from. */
  baseOf(path: Ref, fetchedFrom: URL): URL {
    return this.#builtForSite ? new URL(this.site.href + path.slice(1)) : fetchedFrom;
  }
}

/** Gives every URL as it is, for reading a page before the site's root is known. */
export const ABSOLUTE: Locator = { locate: (url) => ({ target: url.href }) };

function below(pathname: string, root: URL): string | undefined {
  const base = root.pathname;
  if (pathname.startsWith(base)) return pathname.slice(base.length - 1);
  return `${pathname}/` === base ? '/' : undefined;
}

/** `%7e`, `%7E` and `~` are one path. */
function normalEscapes(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/%[0-9a-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w~-]/.test(character) ? character : escape.toUpperCase();
  });
}

function withoutTracking(search: string): string {
  if (search.length <= 1) return '';
  const kept = search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !IGNORED_PARAMETERS.some((pattern) => pattern.test(pair)));
  return kept.length > 0 ? `?${normalEscapes(kept.join('&'))}` : '';
}
