/** Follows one element to its end tag without a tree, by counting tags of its name. */
export class Region {
  #name = '';
  #depth = 0;

  get active(): boolean {
    return this.#depth > 0;
  }

  /** Call it for every start tag, with whether this one begins the region. */
  open(name: string, begins: boolean): void {
    if (this.#depth > 0) {
      if (name === this.#name) this.#depth++;
    } else if (begins) {
      this.#name = name;
      this.#depth = 1;
    }
  }

  close(name: string): void {
    if (this.#depth > 0 && name === this.#name) this.#depth--;
  }
}

export function tagNames(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/));
}

const HOLDS_HTML = tagNames('foreignobject desc title mi mo mn ms mtext');
const LEAVES_FOREIGN = tagNames(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3
  h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup
  table tt u ul var`);

/** Knows whether a tag is HTML, or part of an SVG or MathML island. */
export class ForeignContent {
  readonly #open: { name: string; foreign: boolean }[] = [];
  /** Tags read here are SVG or MathML. */
  active = false;

  /** Inside an SVG's own title or description. */
  get describing(): boolean {
    const name = this.#open.at(-1)?.name;
    return name === 'title' || name === 'desc';
  }

  /** Returns whether the tag is an HTML element. */
  open(name: string, selfClosing: boolean): boolean {
    if (this.active && LEAVES_FOREIGN.has(name)) {
      while (this.#open.at(-1)?.foreign) this.#open.pop();
      this.active = false;
    }
    const root = name === 'svg' || name === 'math';
    if (!root && !this.active) return true;
    if (!selfClosing && (root || HOLDS_HTML.has(name))) {
      this.#open.push({ name, foreign: root });
      this.active = root;
    }
    return false;
  }

  close(name: string): void {
    if (this.#open.length === 0) return;
    // Only the innermost few: a page of stray end tags must not cost quadratic time.
    const near = this.#open.slice(-8);
    const found = near.findLastIndex((element) => element.name === name);
    if (found >= 0) this.#open.length -= near.length - found;
    else if (this.active && LEAVES_FOREIGN.has(name)) this.#open.pop();
    this.active = this.#open.at(-1)?.foreign ?? false;
  }
}
