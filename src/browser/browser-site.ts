import type { Server } from 'node:http';
import { headersFor, secretHeadersOf, type SecretHeaders } from '../crawl/fetch/request-headers.js';
import type { CrawledSite } from '../crawl/rendering.js';
import type { SiteMapping } from '../crawl/site-mapping.js';
import { isOnSite, type Ref } from '../url/ref.js';
import { serveDirectory } from './directory-server.js';

/** Where a browser finds one site. */
export class BrowserSite {
  readonly #mapping: SiteMapping;
  readonly #secret: SecretHeaders;
  readonly #root: URL;
  readonly #server: Server | undefined;

  static async open(site: CrawledSite): Promise<BrowserSite> {
    const { directory } = site.options;
    return new BrowserSite(
      site,
      directory ? await serveDirectory(directory, site.mapping) : undefined,
    );
  }

  private constructor(
    { options, entry, mapping }: CrawledSite,
    served?: { root: URL; server: Server },
  ) {
    this.#mapping = mapping;
    this.#secret = secretHeadersOf(options, entry);
    this.#root = served?.root ?? mapping.audited;
    this.#server = served?.server;
  }

  addressOf(path: Ref): URL {
    const url = new URL(this.#root.href + path.slice(1));
    return this.#server ? url : this.#mapping.baseOf(path, url);
  }

  /** The URL that the crawl gives to the same page. */
  baseOf(path: Ref): URL {
    return this.#mapping.baseOf(path, this.#mapping.urlOf(path));
  }

  /** Text from the browser, without the address that a directory has only for this run. */
  restore(text: string): string {
    return this.#server ? text.replaceAll(this.#root.origin, this.baseOf('/').origin) : text;
  }

  /** Undefined for a URL that is not the site's. */
  pathOf(url: string): Ref | undefined {
    const parsed = URL.parse(this.restore(url));
    const target =
      parsed && /^https?:$/.test(parsed.protocol) ? this.#mapping.locate(parsed).target : '';
    return isOnSite(target) ? target : undefined;
  }

  /** What names production is fetched from the audited origin, and only that origin gets the secrets. */
  route(asked: URL): { url: URL; headers: Record<string, string> } {
    const path =
      asked.origin === this.#root.origin ? undefined : this.pathOf(asked.origin + asked.pathname);
    const url =
      path === undefined ? asked : new URL(this.#root.href + path.slice(1) + asked.search);
    return { url, headers: headersFor(url, this.#secret) };
  }

  close(): void {
    this.#server?.close();
    this.#server?.closeAllConnections();
  }
}
