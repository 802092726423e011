import pLimit, { type LimitFunction } from 'p-limit';
import type { PageFacts } from '../page/facts.js';
import type { Resource } from '../snapshot/types.js';
import type { PathTest } from '../url/globs.js';
import { isOnSite, type Ref } from '../url/ref.js';
import { MAX_REDIRECTS } from '../url/status.js';

export const FILE_PATH =
  /^[^?]*\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|bmp|css|m?js|json|xml|txt|md|csv|pdf|zip|gz|bz2|xz|tar|dmg|exe|mp[34]|webm|ogg|wav|woff2?|[ot]tf|(?:doc|xls|ppt)x?|rss|atom|epub)(?:\?|$)/i;

export interface FrontierPolicy {
  read(path: Ref): Promise<Resource>;
  /** Further work on a page that is audited, before its links are taken. */
  render?(resource: Resource): Promise<Resource>;
  /** Whether it is the host's page for a missing path, whose relative links would lead on for ever. */
  isNotFoundPage(resource: Resource): Promise<boolean>;
  /** Whether a page that a link leads to is audited, or only checked. */
  audits: PathTest;
  /** Neither requested nor recorded. */
  excluded: PathTest;
  /** Recorded, and not requested. */
  blocked: PathTest;
  /** For a shard: the paths to read. It follows no links, and leaves out the other paths. */
  share?: PathTest;
  maxPages: number;
  concurrency: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** What is wanted of a path. With none of these, it is only checked. */
export interface CrawlIntent {
  audit?: boolean;
  /** Its links lead the crawl on. */
  follow?: boolean;
  /** It is requested even if it is excluded or blocked. */
  insist?: boolean;
  /** The same is wanted of where it redirects to, in scope or not. */
  carry?: boolean;
  /** The user asked for this very path. */
  named?: boolean;
  /** It was a page in the baseline, so it is audited even if it now answers with a file. */
  wasPage?: boolean;
}

export const CHECK: CrawlIntent = {};
export const PAGE: CrawlIntent = { audit: true, follow: true };

interface Entry extends CrawlIntent {
  path: Ref;
  /** It takes up one of `maxPages`. */
  counted?: boolean;
  hops: number;
  pending?: Promise<Resource>;
  resource?: Resource;
}

/**
 * The crawl's queue. Requests run side by side, but their links are taken in the order of the
 * queue, so a site gives the same crawl, and the same cut at a limit, whatever its timing.
 */
export class Frontier {
  readonly #policy: FrontierPolicy;
  readonly #limit: LimitFunction;
  readonly #entries = new Map<Ref, Entry>();
  readonly #queue: Entry[] = [];
  #next = 0;
  #pages = 0;
  #requested = 0;
  #answered = 0;

  constructor(policy: FrontierPolicy) {
    this.#policy = policy;
    this.#limit = pLimit(policy.concurrency);
  }

  add(path: Ref, interest: CrawlIntent, hops = 0): void {
    let entry = this.#entries.get(path);
    if (entry && interest === CHECK) return;
    if (!entry) {
      if (!isOnSite(path) || (!interest.insist && this.#policy.excluded(path))) return;
      this.#entries.set(path, (entry = { path, hops }));
    }
    entry.named ||= interest.named;
    entry.wasPage ||= interest.wasPage;

    const blocked = !entry.pending && !interest.insist && this.#policy.blocked(path);
    if (blocked || (interest.audit && !FILE_PATH.test(path) && !this.#count(entry))) {
      if (entry.pending) return;
      entry.audit ||= interest.audit;
      entry.resource = { path, status: 0, failure: blocked ? 'robots' : 'limit' };
      return;
    }

    const deepens = (interest.audit && !entry.audit) || (interest.follow && !entry.follow);
    for (const key of ['audit', 'follow', 'insist', 'carry'] as const) entry[key] ||= interest[key];
    if (this.#policy.share?.(path) === false) return;
    if (!entry.pending) this.#request(entry);
    else if (entry.resource && deepens) this.#queue.push(entry);
  }

  /** Works through the queue, and through all that it leads to. */
  async run(): Promise<void> {
    for (let entry; (entry = this.#queue[this.#next]); this.#next++) {
      entry.resource = await entry.pending;
      // It may have been only to be checked when its answer came.
      if (entry.audit && entry.resource && this.#policy.render)
        entry.resource = await (entry.pending = this.#policy.render(entry.resource));
      if (!entry.resource || this.#policy.share) continue;
      const mayBeMissing =
        entry.follow && entry.resource.html && !entry.insist && entry.path !== '/';
      if (mayBeMissing && (await this.#policy.isNotFoundPage(entry.resource))) continue;
      this.#take(entry, entry.resource);
    }
  }

  /** Reads a path that is no part of the site, within the crawl's limits. Nothing is recorded. */
  readAside(path: Ref, read: FrontierPolicy['read']): Promise<Resource | undefined> {
    const policy = this.#policy;
    if (policy.excluded(path) || policy.blocked(path)) return Promise.resolve(undefined);
    return this.#limit(() => read(path).then((resource) => policy.render?.(resource) ?? resource));
  }

  get(path: Ref): Resource | undefined {
    return this.#entries.get(path)?.resource;
  }

  audits(path: Ref): boolean {
    return this.#entries.get(path)?.audit === true;
  }

  resources(): Resource[] {
    return [...this.#entries.values()].flatMap(({ resource, audit, named, wasPage }) => {
      if (!resource) return [];
      const isFile =
        !resource.html && (resource.type !== undefined || FILE_PATH.test(resource.path));
      if (audit && (named || wasPage || !isFile)) resource.audited = true;
      else if (resource.html && !this.#policy.share) resource.html.links = [];
      if (named) resource.named = true;
      return resource;
    });
  }

  #count(entry: Entry): boolean {
    if (!entry.counted && this.#pages < this.#policy.maxPages) {
      entry.counted = true;
      this.#pages++;
    }
    return entry.counted === true;
  }

  #request(entry: Entry): void {
    const { path } = entry;
    entry.resource = undefined;
    this.#requested++;
    this.#queue.push(entry);
    entry.pending = this.#limit(async (): Promise<Resource> => {
      if (this.#policy.signal?.aborted) return { path, status: 0, failure: 'stopped' };
      let resource = await this.#policy.read(path);
      if (entry.audit && this.#policy.render) resource = await this.#policy.render(resource);
      this.#policy.onProgress?.(++this.#answered, this.#requested);
      return resource;
    });
    // It is awaited in its turn; until then a rejection must not count as unhandled.
    entry.pending.catch(() => undefined);
  }

  #take(entry: Entry, { location, html }: Resource): void {
    // A page with a file's name is counted late, or a trap of such pages would have no end.
    if (html && entry.audit && !this.#count(entry)) {
      entry.resource = { path: entry.path, status: 0, failure: 'limit' };
      return;
    }
    // A redirect hands its place in the count to its target.
    if (location && entry.counted) {
      entry.counted = false;
      this.#pages--;
    }
    const landing = location?.target ?? (html?.refresh?.seconds === 0 ? html.refresh.target : null);
    if (landing && landing !== entry.path && entry.hops < MAX_REDIRECTS) {
      const audits = entry.follow && this.#policy.audits(landing);
      const { audit, follow, insist, carry } = entry;
      const carried = { audit: audit || audits, follow, insist, carry };
      this.add(landing, carry ? carried : audits ? PAGE : CHECK, entry.hops + 1);
    }
    if (html && entry.follow) this.#followLinks(html, entry.audit === true);
  }

  #followLinks(html: PageFacts, audited: boolean): void {
    const follow = (target: Ref | null): void => {
      if (!target || !isOnSite(target) || this.#entries.get(target)?.audit) return;
      if (this.#policy.audits(target)) this.add(target, PAGE);
      else if (audited) this.add(target, CHECK);
    };
    for (const link of html.links) if (!link.fault) follow(link.target);
    for (const { target } of [...html.canonicals, ...html.alternates]) follow(target);
    if (!audited) return;
    const files = [...html.assets, ...html.images, html.ogImage, html.refresh];
    const variants = html.images.flatMap((image) => image.variants ?? []);
    for (const target of [...files.map((file) => file?.target), ...variants]) {
      if (target) this.add(target, CHECK);
    }
  }
}
