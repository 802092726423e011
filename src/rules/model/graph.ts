import { isOnSite, type Ref } from '../../page/facts.js';
import type { HtmlPage, Page } from './page.js';

interface Linked {
  htmlPages: HtmlPage[];
  home: Page | undefined;
  follow(ref: Ref): { end: Page | undefined };
}

/** Which pages link to which. */
export class LinkGraph {
  readonly #site: Linked;
  readonly #written = new Set<Ref>();
  readonly #inlinks = new Map<Page, { count: number; last: Page }>();
  #depths: Map<Page, number> | undefined;

  constructor(site: Linked) {
    this.#site = site;
    for (const page of site.htmlPages) {
      for (const { target, fault } of page.html.links) {
        if (fault || !isOnSite(target)) continue;
        this.#written.add(target);
        const to = this.#destination(target);
        if (!to || to === page || to.path === page.canonical) continue;
        const tally = this.#inlinks.get(to);
        if (!tally) this.#inlinks.set(to, { count: 1, last: page });
        else if (tally.last !== page) Object.assign(tally, { count: tally.count + 1, last: page });
      }
    }
  }

  /** Whether any link names this very path. */
  isLinked(path: Ref): boolean {
    return this.#written.has(path);
  }

  /** How many other pages link to it: directly, through redirects, or to a copy of it. */
  inlinks(page: Page): number {
    return this.#inlinks.get(page)?.count ?? 0;
  }

  /** Clicks from the home page. Undefined where no links lead. */
  depth(page: Page): number | undefined {
    return (this.#depths ??= this.#measureDepths()).get(page);
  }

  #destination(target: Ref): Page | undefined {
    const { end } = this.#site.follow(target);
    return (end?.isCopy && end.canonical && this.#site.follow(end.canonical).end) || end;
  }

  #measureDepths(): Map<Page, number> {
    const { home } = this.#site;
    const depths = new Map<Page, number>(home ? [[home, 0]] : []);
    // A map visits what is added while it is walked, which makes this breadth first.
    for (const [page, depth] of depths) {
      for (const { target, fault } of page.html?.links ?? []) {
        if (fault || !isOnSite(target)) continue;
        for (const next of [this.#site.follow(target).end, this.#destination(target)]) {
          if (next && !depths.has(next)) depths.set(next, depth + 1);
        }
      }
    }
    return depths;
  }
}
