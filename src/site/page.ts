import type { Missing } from '../crawl/not-found.js';
import { isShell } from '../frameworks/shell.js';
import { readDirectives, type Directives } from '../page/directives.js';
import type { Canonical, PageFacts } from '../page/facts.js';
import type { RobotsLine } from '../robots/robots.js';
import type { Fact, HtmlWith, ResourceWith } from '../snapshot/facts.js';
import type { Resource } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
import { isRedirect, isSuccess } from '../url/status.js';

export interface Redirect {
  /** Null when it names no http(s) URL. */
  to: Ref | null;
  permanent: boolean;
}

export type Barrier = 'robots' | 'meta' | 'header';

export type HtmlPage<F extends Fact = never> = Page<F> & { readonly html: HtmlWith<F> };

/** Refusals that say who may look, and not that the page is gone. */
const GUARDED = new Set([401, 402, 403, 405, 407, 429, 451]);

/** One URL, as rules see it: the stored facts named by `F`, and what follows from all its facts. */
export class Page<in F extends Fact = never> {
  readonly resource: ResourceWith<F>;
  readonly path: Ref;
  readonly status: number;
  /** It is judged. Otherwise it was only checked, because something points at it. */
  readonly audited: boolean;
  /** Its facts, if it answers with a page. A stub that refreshes at once is a redirect instead. */
  readonly html: HtmlWith<F> | undefined;
  /** It answers as the host does for a path that does not exist, so it counts as a 404. */
  readonly missing: Missing | undefined;
  readonly redirect: Redirect | undefined;
  readonly directives: Directives;
  /** The line of robots.txt that keeps Googlebot from it. */
  readonly blockedBy: RobotsLine | undefined;
  /** The canonical tags that Google reads. */
  readonly canonicals: Canonical[];
  /** Where they point, if they agree. */
  readonly canonical: Ref | undefined;
  /** Its canonical names a different page that works. Another spelling of its URL counts. */
  isCopy: boolean;
  /** It is in the index or should be: it is the home page, is in a sitemap, or was indexable. */
  wanted = false;
  /** Its canonical now names another spelling of its URL, which is judged in its place. */
  isOldSpelling = false;
  /** The same page in the baseline, at this path or at one that now redirects here. */
  before: Page<F> | undefined;
  /** Only for the type checker: it makes a helper's optional facts count as read too. */
  declare readonly visibleFacts?: (fact: F) => void;
  readonly #html: PageFacts | undefined;

  constructor(
    resource: Resource,
    audited: boolean,
    blockedBy: RobotsLine | undefined,
    missing?: Missing,
  ) {
    const { path, status, html } = resource;
    this.resource = resource;
    this.path = path;
    this.status = status;
    this.audited = audited;
    this.blockedBy = blockedBy;
    this.redirect = missing ? undefined : redirectOf(resource);
    this.missing = missing;
    this.html = this.#html = this.redirect || missing ? undefined : html;
    this.directives = readDirectives(
      missing ? [] : [...(resource.robots ?? []), ...(html?.robots ?? [])],
    );
    // Where a framework's streamed tags land varies with timing, so they count wherever they are.
    this.canonicals =
      this.#html?.canonicals.filter(({ place }) => place !== 'body' || html?.streamed) ?? [];
    const targets = new Set(this.canonicals.flatMap(({ target }) => target ?? []));
    this.canonical = targets.size === 1 ? [...targets][0] : undefined;
    this.isCopy = this.canonical !== undefined && this.canonical !== path;
  }

  /** It is a search page: it answers with HTML, may be indexed, and is not a copy. */
  get indexable(): boolean {
    return this.#html !== undefined && !this.shutOut && !this.isCopy;
  }

  /** Nothing is known of it: it gave no usable answer, or was not asked. */
  get unknown(): boolean {
    return this.resource.failure !== undefined;
  }

  /** It answers with an error that every visitor would get. */
  get broken(): boolean {
    if (this.missing) return true;
    return !this.unknown && this.status >= 400 && !GUARDED.has(this.status);
  }

  get ok(): boolean {
    return !this.unknown && isSuccess(this.status) && !this.redirect && !this.missing;
  }

  /** By noindex or by robots.txt. */
  get shutOut(): boolean {
    return this.directives.noindex || this.blockedBy !== undefined;
  }

  /** It answers 404, or with the host's own way of saying so. */
  get notFound(): boolean {
    return this.missing !== undefined || (!this.unknown && this.status === 404);
  }

  /** Its HTML is an empty frame for a script to fill. */
  get isShell(): boolean {
    return isShell(this.#html);
  }

  /** The same, before any script ran. */
  get isRawShell(): boolean {
    return isShell(this.raw as PageFacts | undefined);
  }

  /** What keeps it out of the index, if anything does. */
  get barrier(): Barrier | undefined {
    if (this.blockedBy) return 'robots';
    if (!this.directives.noindex || !this.#html) return undefined;
    return readDirectives(this.#html.robots).noindex ? 'meta' : 'header';
  }

  /** Its facts before any script ran. Without `render`, these are `html`. */
  get raw(): HtmlWith<F> | undefined {
    return this.html && (this.resource.rendering?.raw ?? this.html);
  }

  get title(): string | undefined {
    return this.#html?.titles.find(({ text }) => text)?.text;
  }

  get description(): string | undefined {
    return this.#html?.descriptions.find(({ text }) => text)?.text;
  }

  get h1(): string | undefined {
    return this.#html?.headings.find(({ level, text }) => level === 1 && text)?.text;
  }

  isHtml(): this is { readonly html: HtmlWith<F> } {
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
