/**
 * A string of this size fits in V8's young generation, where memory is reused. A string of the
 * whole page would need newly allocated memory each time.
 */
const WINDOW = 32 * 1024;
/** Windows overlap by this many bytes. No search pattern may match a longer text. */
const OVERLAP = 16;

/**
 * Shows a page's UTF-8 bytes as text, with one character per byte. Only one window of the page is
 * converted to a string at a time.
 */
export class ByteView {
  readonly bytes: Buffer;
  #window = '';
  #start = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  slice(from: number, to: number): string {
    this.#ensureWindow(from, to);
    return this.#window.slice(from - this.#start, to - this.#start);
  }

  /** Finds the first match at or after `start`. The pattern must be short and have the `g` flag. */
  search(pattern: RegExp, start: number): { index: number; text: string } | undefined {
    const { length } = this.bytes;
    for (let from = start; from < length;) {
      this.#ensureWindow(from, Math.min(from + 2 * OVERLAP, length));
      pattern.lastIndex = from - this.#start;
      const match = pattern.exec(this.#window);
      if (match) return { index: this.#start + match.index, text: match[0] };
      const end = this.#start + this.#window.length;
      from = end < length ? end - OVERLAP : length;
    }
    return undefined;
  }

  #ensureWindow(from: number, to: number): void {
    if (from >= this.#start && to <= this.#start + this.#window.length) return;
    this.#start = from;
    this.#window = this.bytes.toString('latin1', from, Math.max(to, from + WINDOW));
  }
}
