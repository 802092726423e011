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
type Destination = { end: Node; original: Node } | null;

/** The links between the pages of a site. */
export class LinkGraph {
  readonly #site: Linked;
  /** Cached by link target, so that each link needs only one lookup. */
  readonly #destinations = new Map<Ref, Destination>();
  readonly #nodes = new Map<Page, Node>();
  readonly #linkedPaths: Set<Ref>;
  #measured = false;

  constructor(site: Linked) {
    this.#site = site;
    for (const page of site.htmlPages) {
      const canonical = site.page(page.canonical);
      for (const link of page.html.links) {
        const to = this.#destinationOf(link)?.original;
        if (!to || to.lastFrom === page || to.page === page || to.page === canonical) continue;
        to.inlinks++;
        to.lastFrom = page;
      }
    }
    this.#linkedPaths = new Set(this.#destinations.keys());
  }

  /** Whether any link points to exactly this path. */
  isLinked(path: Ref): boolean {
    return this.#linkedPaths.has(path);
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

  #destinationOf({ target, fault }: Link): Destination {
    if (fault) return null;
    let destination = this.#destinations.get(target);
    if (destination !== undefined || !isOnSite(target)) return destination ?? null;
    const { end } = this.#site.follow(target);
    const original = end?.isCopy && end.canonical && this.#site.follow(end.canonical).end;
    destination = end ? { end: this.#nodeOf(end), original: this.#nodeOf(original || end) } : null;
    this.#destinations.set(target, destination);
    return destination;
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
        const destination = this.#destinationOf(link);
        if (!destination) continue;
        reach(destination.end, depth + 1);
        reach(destination.original, depth + 1);
      }
    }
  }
}
