import type { Link } from '../page/facts.js';
import { isOnSite, type Ref } from '../url/ref.js';
import type { HtmlPage, Page } from './page.js';

interface Linked {
  htmlPages: HtmlPage<'links'>[];
  home: Page<'links'> | undefined;
  page(ref: Ref | undefined): Page | undefined;
  follow(ref: Ref): { end: Page<'links'> | undefined };
}

interface Node {
  page: Page<'links'>;
  inlinks: number;
  /** The page whose link was counted last. */
  lastFrom: Page | undefined;
  depth: number | undefined;
}

/** The page that a path leads to after redirects, and its canonical page if it is a copy. */
type Landing = { end: Node; original: Node } | null;

/** The links between the pages of a site. */
export class LinkGraph {
  readonly #site: Linked;
  /** Cached by link target, so that each link needs only one lookup. */
  readonly #landings = new Map<Ref, Landing>();
  readonly #nodes = new Map<Page, Node>();
  readonly #written: Set<Ref>;
  #measured = false;

  constructor(site: Linked) {
    this.#site = site;
    for (const page of site.htmlPages) {
      const canonical = site.page(page.canonical);
      for (const link of page.html.links) {
        const to = this.#landingOf(link)?.original;
        if (!to || to.lastFrom === page || to.page === page || to.page === canonical) continue;
        to.inlinks++;
        to.lastFrom = page;
      }
    }
    this.#written = new Set(this.#landings.keys());
  }

  /** Whether any link points to exactly this path. */
  isLinked(path: Ref): boolean {
    return this.#written.has(path);
  }

  /** How many other pages link to this page: directly, through redirects, or through a copy. */
  inlinks(page: Page): number {
    return this.#nodes.get(page)?.inlinks ?? 0;
  }

  /** The number of clicks from the home page. Undefined if links do not lead from there to it. */
  depth(page: Page): number | undefined {
    if (!this.#measured) this.#measureDepths();
    return this.#nodes.get(page)?.depth;
  }

  #nodeOf(page: Page<'links'>): Node {
    let node = this.#nodes.get(page);
    if (!node)
      this.#nodes.set(page, (node = { page, inlinks: 0, lastFrom: undefined, depth: undefined }));
    return node;
  }

  #landingOf({ target, fault }: Link): Landing {
    if (fault) return null;
    let landing = this.#landings.get(target);
    if (landing !== undefined || !isOnSite(target)) return landing ?? null;
    const { end } = this.#site.follow(target);
    const original = end?.isCopy && end.canonical && this.#site.follow(end.canonical).end;
    landing = end ? { end: this.#nodeOf(end), original: this.#nodeOf(original || end) } : null;
    this.#landings.set(target, landing);
    return landing;
  }

  #measureDepths(): void {
    this.#measured = true;
    const queue: Node[] = [];
    const reach = (node: Node, depth: number): void => {
      if (node.depth !== undefined) return;
      node.depth = depth;
      queue.push(node);
    };
    if (this.#site.home) reach(this.#nodeOf(this.#site.home), 0);
    for (const { page, depth = 0 } of queue) {
      for (const link of page.html?.links ?? []) {
        const landing = this.#landingOf(link);
        if (!landing) continue;
        reach(landing.end, depth + 1);
        reach(landing.original, depth + 1);
      }
    }
  }
}
