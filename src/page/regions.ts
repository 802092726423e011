/**
 * Tracks whether the parser is inside one element. It needs no tree, because it counts the start
 * and end tags that have the element's name.
 */
export class Region {
  #name = '';
  #depth = 0;

  get active(): boolean {
    return this.#depth > 0;
  }

  /** Call this for every start tag. `begins` says whether the tag starts the region. */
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

/** Tracks whether a tag is HTML, or part of inline SVG or MathML. */
export class ForeignContent {
  /** The open SVG or MathML elements. `foreign` is false for those that contain HTML. */
  readonly #open: { name: string; foreign: boolean }[] = [];
  /** The number of open elements by name, so that an unmatched end tag needs no search. */
  readonly #counts = new Map<string, number>();
  /** Whether tags at the current position are SVG or MathML. */
  active = false;

  /** Whether the parser is inside an SVG `<title>` or `<desc>`. */
  get describing(): boolean {
    if (this.#open.length === 0) return false;
    const name = this.#open.at(-1)?.name;
    return name === 'title' || name === 'desc';
  }

  /** Returns whether the tag is an HTML element. */
  open(name: string, selfClosing: boolean): boolean {
    if (this.active && LEAVES_FOREIGN.has(name)) this.#leave();
    if (name !== 'svg' && name !== 'math' && !this.active) return true;
    if (!selfClosing) {
      this.active = !HOLDS_HTML.has(name);
      this.#open.push({ name, foreign: this.active });
      this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    }
    return false;
  }

  close(name: string): void {
    if (this.#open.length === 0) return;
    if (this.#counts.get(name)) while (this.#pop() !== name);
    else if (LEAVES_FOREIGN.has(name)) this.#leave();
  }

  #leave(): void {
    while (this.active) this.#pop();
  }

  #pop(): string {
    const name = this.#open.pop()?.name ?? '';
    this.#counts.set(name, (this.#counts.get(name) ?? 1) - 1);
    this.active = this.#open.at(-1)?.foreign ?? false;
    return name;
  }
}
