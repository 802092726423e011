import { isRedirect, isSuccess } from '../../crawl/sources/source.js';
import type { RobotsLine } from '../../crawl/robots.js';
import { readDirectives, type Directives } from '../../page/directives.js';
import type { Canonical, PageFacts, Ref } from '../../page/facts.js';
import type { Resource } from '../../snapshot/types.js';

export interface Redirect {
  /** Null when it names no http(s) URL. */
  to: Ref | null;
  permanent: boolean;
}

export type HtmlPage = Page & { readonly html: PageFacts };

/** Refusals that say who may look, and not that the page is gone. */
const GUARDED = new Set([401, 402, 403, 405, 407, 429, 451]);

/** One URL, as rules see it: its stored facts, and what follows from them. */
export class Page {
  readonly resource: Resource;
  readonly path: Ref;
  readonly status: number;
  /** It is judged. Otherwise it was only checked, because something points at it. */
  readonly audited: boolean;
  /** Its facts, if it answers with a page. A stub that refreshes at once is a redirect instead. */
  readonly html: PageFacts | undefined;
  readonly redirect: Redirect | undefined;
  readonly directives: Directives;
  /** The line of robots.txt that keeps Googlebot from it. */
  readonly blockedBy: RobotsLine | undefined;
  /** The canonical tags that Google reads. */
  readonly canonicals: Canonical[];
  /** Where they point, if they agree. */
  readonly canonical: Ref | undefined;
  readonly indexable: boolean;
  /** It is in the index or should be: it is the home page, is in a sitemap, or was indexable. */
  wanted = false;
  /** The same page in the baseline, at this path or at one that now redirects here. */
  before: Page | undefined;

  constructor(resource: Resource, audited: boolean, blockedBy: RobotsLine | undefined) {
    const { path, status, html } = resource;
    this.resource = resource;
    this.path = path;
    this.status = status;
    this.audited = audited;
    this.blockedBy = blockedBy;
    this.redirect = redirectOf(resource);
    this.html = this.redirect ? undefined : html;
    this.directives = readDirectives([...(resource.robots ?? []), ...(html?.robots ?? [])]);
    // Where a framework's streamed tags land varies with timing, so they count wherever they are.
    this.canonicals =
      this.html?.canonicals.filter(({ place }) => place !== 'body' || html?.streamed) ?? [];
    const targets = new Set(this.canonicals.flatMap(({ target }) => target ?? []));
    this.canonical = targets.size === 1 ? [...targets][0] : undefined;
    this.indexable = this.html !== undefined && !this.shutOut && !this.isCopy;
  }

  /** Nothing is known of it: it gave no usable answer, or was not asked. */
  get unknown(): boolean {
    return this.resource.failure !== undefined;
  }

  /** It answers with an error that every visitor would get. */
  get broken(): boolean {
    return !this.unknown && this.status >= 400 && !GUARDED.has(this.status);
  }

  get ok(): boolean {
    return !this.unknown && isSuccess(this.status) && !this.redirect;
  }

  /** By noindex or by robots.txt. */
  get shutOut(): boolean {
    return this.directives.noindex || this.blockedBy !== undefined;
  }

  /** Its canonical names another page. The same page under another spelling of its URL counts. */
  get isCopy(): boolean {
    return this.canonical !== undefined && this.canonical !== this.path;
  }

  /** Its facts before any script ran. Without `render`, these are `html`. */
  get raw(): PageFacts | undefined {
    return this.html && (this.resource.rendering?.raw ?? this.html);
  }

  get title(): string | undefined {
    return this.html?.titles.find(({ text }) => text)?.text;
  }

  get description(): string | undefined {
    return this.html?.descriptions.find(({ text }) => text)?.text;
  }

  get h1(): string | undefined {
    return this.html?.headings.find(({ level, text }) => level === 1 && text)?.text;
  }

  isHtml(): this is HtmlPage {
    return this.html !== undefined;
  }
}

function redirectOf({ path, status, location, html }: Resource): Redirect | undefined {
  if (location && isRedirect(status)) {
    return { to: location.target, permanent: status === 301 || status === 308 };
  }
  const refresh = html?.refresh;
  const leaves = refresh?.seconds === 0 && refresh.target !== null && refresh.target !== path;
  return leaves ? { to: refresh.target, permanent: true } : undefined;
}
