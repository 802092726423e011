import { isPreviewUrl } from '../../hosts/preview-urls.js';
import { parseRobots, type Robots } from '../../robots/robots.js';
import { enclosingFolder, folderOf, parentOf } from '../../url/folders.js';
import { isSuccess } from '../../url/status.js';
import { mostCommon } from '../../util/collections.js';
import type { ResponseCache } from '../fetch/response-cache.js';
import { readSitemap, USUAL_SITEMAPS } from '../targets/sitemaps.js';
import { requestEntry, type EntryResult } from './entry.js';

/** A page at `audited` + x on the audited host is at `origin` + `site` + x in production. */
export interface PathMapping {
  origin: string;
  audited: string;
  site: string;
}

/** Sends extra requests to the audited host when canonicals do not show where the roots are. */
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
  async isRoot(folder: string, useSitemap: boolean): Promise<boolean> {
    if (folder === '/' || !(await this.isPage(folder))) return false;
    if (useSitemap && (await this.#usualSitemap(folder)).length > 0) return true;
    return !(await this.isPage(parentOf(folder)));
  }

  async mappingFromSitemap(folder: string, listed: string[]): Promise<PathMapping | undefined> {
    let hrefs = listed;
    if (hrefs.length === 0) hrefs = await this.#usualSitemap(folder);
    if (hrefs.length === 0) hrefs = await this.#declaredSitemap();
    const urls = hrefs.slice(0, 1000).flatMap((href) => URL.parse(href) ?? []);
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

  /** robots.txt lists production URLs, so the sitemap's path is fetched from the audited host. */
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
