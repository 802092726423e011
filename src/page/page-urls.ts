import type { Reference } from './facts.js';
import { splitFragment, type Located, type References, type Resolution } from './references.js';

/**
 * Resolves the URLs of one page. Collectors use it only after the whole page is read, because
 * `<base>` can come after the URLs that it affects.
 */
export class PageUrls {
  readonly references: References;
  readonly self: Located;
  readonly resolve: (href: string) => Resolution;
  readonly #page: URL;
  readonly #base: URL;

  constructor(references: References, page: URL, baseHref: string | undefined) {
    const base = baseHref === undefined ? null : URL.parse(baseHref, page.href);
    this.references = references;
    this.#page = page;
    this.#base = base && /^https?:$/.test(base.protocol) ? base : page;
    this.resolve = references.resolverFor(this.#base);
    this.self = { target: references.reference('', page).target ?? '/' };
  }

  /** Returns undefined if `href` is empty or is not an http(s) URL. */
  locate(href: string | undefined): Located | undefined {
    const address = splitFragment(href?.trim() ?? '')[0];
    const resolution = address ? this.resolve(address) : 'invalid';
    return typeof resolution === 'string' ? undefined : resolution;
  }

  reference(href: string): Reference {
    return this.references.reference(href, this.#base);
  }

  /** `<base>` does not apply to response headers. */
  headerReference(href: string): Reference {
    return this.references.reference(href, this.#page);
  }
}
