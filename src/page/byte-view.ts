/** Small enough for the engine's young heap. A string of a whole page costs fresh memory each time. */
const WINDOW = 32 * 1024;
/** No pattern that is searched for matches more than this. */
const OVERLAP = 16;

/** A page's UTF-8 bytes as text, a character for each byte, made a window at a time. */
export class ByteView {
  readonly bytes: Buffer;
  #window = '';
  #start = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  slice(from: number, to: number): string {
    this.#cover(from, to);
    return this.#window.slice(from - this.#start, to - this.#start);
  }

  /** The first match of a short, global pattern from here on. */
  search(pattern: RegExp, start: number): { index: number; text: string } | undefined {
    const { length } = this.bytes;
    for (let from = start; from < length;) {
      this.#cover(from, Math.min(from + 2 * OVERLAP, length));
      pattern.lastIndex = from - this.#start;
      const match = pattern.exec(this.#window);
      if (match) return { index: this.#start + match.index, text: match[0] };
      const end = this.#start + this.#window.length;
      from = end < length ? end - OVERLAP : length;
    }
    return undefined;
  }

  #cover(from: number, to: number): void {
    if (from >= this.#start && to <= this.#start + this.#window.length) return;
    this.#start = from;
    this.#window = this.bytes.toString('latin1', from, Math.max(to, from + WINDOW));
  }
}
