import { commonest } from '../../config/collections.js';
import { parseRobots, type Robots } from '../robots.js';
import type { Recording } from '../sources/recording.js';
import { isSuccess } from '../sources/source.js';
import { readSitemap, USUAL_SITEMAPS } from '../targets/sitemaps.js';
import { visit, type Visit } from './entry.js';
import { isTemporary } from './hosts.js';
import { enclosingFolder, folderOf, parentOf } from './paths.js';

/** The same page is at `audited` + x here, and at `site` + x on `origin`. */
export interface Shift {
  origin: string;
  audited: string;
  site: string;
}

/** Questions to the audited host, for when canonicals leave the roots open. */
export class Probe {
  readonly #origin: string;
  readonly #recording: Recording;

  constructor(origin: string, recording: Recording) {
    this.#origin = origin;
    this.#recording = recording;
  }

  visit(url: URL): Promise<Visit> {
    return visit(url, this.#recording);
  }

  async robots(): Promise<Robots> {
    const { status, body } = await this.#recording.peek(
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

  async shiftFromSitemap(folder: string, listed: string[]): Promise<Shift | undefined> {
    let named = listed;
    if (named.length === 0) named = await this.#usualSitemap(folder);
    if (named.length === 0) named = await this.#declaredSitemap();
    const urls = named.slice(0, 1000).flatMap((href) => URL.parse(href) ?? []);
    const typical = commonest(urls, (url) => url.origin);
    if (!typical || isTemporary(typical) || !/^https?:$/.test(typical.protocol)) return undefined;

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
    const answer = await this.#recording.peek(new URL(this.#origin + path), 'sitemap');
    if (answer.failure || !isSuccess(answer.status)) return [];
    return (await readSitemap(answer.body)).entries.map(({ href }) => href);
  }
}
