import { isPreviewUrl } from '../../hosts/preview-urls.js';
import { parseRobots, type Robots } from '../../robots/robots.js';
import { enclosingFolder, folderOf, parentOf } from '../../url/folders.js';
import { isSuccess } from '../../url/status.js';
import { mostCommon } from '../../util/collections.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { readSitemap, USUAL_SITEMAPS } from '../targets/sitemaps.js';
import { requestEntry, type EntryResult } from './entry.js';

/** The same page is at `audited` + x here, and at `site` + x on `origin`. */
export interface PathMapping {
  origin: string;
  audited: string;
  site: string;
}

/** Questions to the audited host, for when canonicals leave the roots open. */
export class RootProbe {
  readonly #origin: string;
  readonly #cache: ResponseCache;

  constructor(origin: string, cache: ResponseCache) {
    this.#origin = origin;
    this.#cache = cache;
  }

  visit(url: URL): Promise<EntryResult> {
    return requestEntry(url, this.#cache);
  }

  async robots(): Promise<Robots> {
    const { status, body } = await this.#cache.fetchAndKeep(
      new URL('/robots.txt', this.#origin),
      'robots',
    );
    return parseRobots(isSuccess(status) ? body : '');
  }

  async isPage(path: string): Promise<boolean> {
    return (await this.visit(new URL(this.#origin + path))).kind === 'page';
  }

  /** Whether a self-contained folder is a whole site, and not a section of one. */
  async isRoot(folder: string, sitemapTells: boolean): Promise<boolean> {
    if (folder === '/' || !(await this.isPage(folder))) return false;
    if (sitemapTells && (await this.#usualSitemap(folder)).length > 0) return true;
    return !(await this.isPage(parentOf(folder)));
  }

  async shiftFromSitemap(folder: string, listed: string[]): Promise<PathMapping | undefined> {
    let named = listed;
    if (named.length === 0) named = await this.#usualSitemap(folder);
    if (named.length === 0) named = await this.#declaredSitemap();
    const urls = named.slice(0, 1000).flatMap((href) => URL.parse(href) ?? []);
    const typical = mostCommon(urls, (url) => url.origin);
    if (!typical || isPreviewUrl(typical) || !/^https?:$/.test(typical.protocol)) return undefined;

    const { origin } = typical;
    const paths = urls.filter((url) => url.origin === origin).map((url) => url.pathname);
    const shared = enclosingFolder(folderOf(typical.pathname), paths);
    const sameHere = shared === folder || (await this.isPage(typical.pathname));
    if (!sameHere && (await this.isPage(folder + typical.pathname.slice(shared.length)))) {
      return { origin, audited: folder, site: shared };
    }
    return { origin, audited: '/', site: '/' };
  }

  async #usualSitemap(folder: string): Promise<string[]> {
    for (const name of USUAL_SITEMAPS) {
      const hrefs = await this.#entriesAt(folder + name);
      if (hrefs.length > 0) return hrefs;
    }
    return [];
  }

  /** robots.txt names its sitemaps by their production URL, so they are looked for here. */
  async #declaredSitemap(): Promise<string[]> {
    const declared = URL.parse((await this.robots()).sitemaps[0] ?? '');
    return declared ? this.#entriesAt(declared.pathname + declared.search) : [];
  }

  async #entriesAt(path: string): Promise<string[]> {
    const response = await this.#cache.fetchAndKeep(new URL(this.#origin + path), 'sitemap');
    if (response.failure || !isSuccess(response.status)) return [];
    return (await readSitemap(response.body)).entries.map(({ href }) => href);
  }
}
