import { decodeHTMLAttribute } from 'entities/decode';
import type { ByteView } from './byte-view.js';

/**
 * The current tag. The object is reused for the next tag, so copy its values and never store it.
 */
export interface Tag {
  readonly name: string;
  readonly selfClosing: boolean;
  /**
   * Returns the decoded value of the first attribute with this name. The name must be lower-case.
   */
  get(attribute: string): string | undefined;
}

const [DOUBLE_QUOTE, SINGLE_QUOTE, SLASH, EQUALS, GREATER] = [34, 39, 47, 61, 62];
const [SPACE, ENDS_NAME, ENDS_ATTRIBUTE] = [1, 2, 3];

/**
 * The class of each byte, or 0 for a byte that is allowed in any name. SPACE and ENDS_NAME end tag
 * names and attribute names. ENDS_ATTRIBUTE ends only attribute names.
 */
const CLASSES = new Uint8Array(256);
for (const byte of [9, 10, 12, 13, 32]) CLASSES[byte] = SPACE;
CLASSES[SLASH] = CLASSES[GREATER] = ENDS_NAME;
CLASSES[EQUALS] = ENDS_ATTRIBUTE;

const NOT_PLAIN = /[&\x80-\xff]/;
/**
 * Caches tag names of up to four bytes, keyed by the bytes packed into a number. Most tags then
 * need no new string.
 */
const SHORT_NAMES = new Map<number, string>();
const PACKED_BYTES = 4;
const MAX_NAMES = 2000;

/**
 * Parses one tag as the HTML standard specifies. An attribute's value is decoded only on demand.
 */
export class TagScanner implements Tag {
  name = '';
  selfClosing = false;
  readonly #bytes: Buffer;
  readonly #view: ByteView;
  /**
   * Four numbers per attribute: the start and end of its name, and the start and end of its value.
   */
  readonly #ranges: number[] = [];
  #rangeCount = 0;
  /**
   * A bit mask of the lengths of the attribute names. Most lookups are for absent attributes, and
   * the mask rejects those quickly.
   */
  #lengths = 0;

  constructor(view: ByteView) {
    this.#bytes = view.bytes;
    this.#view = view;
  }

  /**
   * Parses the tag whose name begins at `start`. Returns the offset after the tag, or -1 if the
   * page ends first.
   */
  scan(start: number): number {
    const bytes = this.#bytes;
    const { length } = bytes;
    let at = this.#scanName(start);
    this.#rangeCount = this.#lengths = 0;
    this.selfClosing = false;
    while (at < length) {
      const byte = bytes[at] ?? 0;
      if (byte === GREATER) return at + 1;
      this.selfClosing = byte === SLASH;
      at = this.selfClosing || CLASSES[byte] === SPACE ? at + 1 : this.#scanAttribute(at);
    }
    return -1;
  }

  get(attribute: string): string | undefined {
    if ((this.#lengths & (1 << attribute.length)) === 0) return undefined;
    const ranges = this.#ranges;
    for (let at = 0; at < this.#rangeCount; at += 4) {
      const start = ranges[at] ?? 0;
      if (ranges[at + 1] !== start + attribute.length || !this.#matchesAt(start, attribute))
        continue;
      const from = ranges[at + 2] ?? 0;
      const to = ranges[at + 3] ?? 0;
      const value = this.#view.slice(from, to);
      return NOT_PLAIN.test(value)
        ? decodeHTMLAttribute(this.#bytes.toString('utf8', from, to))
        : value;
    }
    return undefined;
  }

  #scanName(start: number): number {
    const bytes = this.#bytes;
    let at = start;
    let packed = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (CLASSES[byte] !== 0 && byte !== EQUALS) break;
      packed = byte < 128 ? (packed << 7) | byte : -1;
    }
    const isShort = at - start <= PACKED_BYTES && packed > 0;
    let name = isShort ? SHORT_NAMES.get(packed) : undefined;
    if (name === undefined) {
      name = this.#view.slice(start, at).toLowerCase();
      // V8 interns a string that is used as an object key, and compares interned strings faster.
      if (isShort && SHORT_NAMES.size < MAX_NAMES)
        SHORT_NAMES.set(packed, Object.keys({ [name]: 0 })[0] ?? name);
    }
    this.name = name;
    return at;
  }

  #scanAttribute(start: number): number {
    const bytes = this.#bytes;
    const { length } = bytes;
    let at = start + 1;
    while (at < length && CLASSES[bytes[at] ?? 0] === 0) at++;
    const nameEnd = at;
    while (at < length && CLASSES[bytes[at] ?? 0] === SPACE) at++;
    if (bytes[at] !== EQUALS) return this.#recordAttribute(start, nameEnd, at, at, at);

    do at++;
    while (at < length && CLASSES[bytes[at] ?? 0] === SPACE);
    const from = at;
    const quote = bytes[at];
    if (quote === DOUBLE_QUOTE || quote === SINGLE_QUOTE) {
      do at++;
      while (at < length && bytes[at] !== quote);
      return this.#recordAttribute(start, nameEnd, from + 1, at, at + 1);
    }
    while (at < length && bytes[at] !== GREATER && CLASSES[bytes[at] ?? 0] !== SPACE) at++;
    return this.#recordAttribute(start, nameEnd, from, at, at);
  }

  #recordAttribute(start: number, nameEnd: number, from: number, to: number, next: number): number {
    const at = this.#rangeCount;
    this.#ranges[at] = start;
    this.#ranges[at + 1] = nameEnd;
    this.#ranges[at + 2] = from;
    this.#ranges[at + 3] = to;
    this.#rangeCount += 4;
    this.#lengths |= 1 << (nameEnd - start);
    return next;
  }

  #matchesAt(start: number, word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      const byte = this.#bytes[start + index] ?? 0;
      if ((byte >= 65 && byte <= 90 ? byte + 32 : byte) !== word.charCodeAt(index)) return false;
    }
    return true;
  }
}
