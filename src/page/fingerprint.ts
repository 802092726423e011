const BINS = 32;
const EMPTY_BIN = 0x7fffffff;
const FNV_START = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

// Some writing systems have no spaces between words. Each of their characters counts as this
// fraction of a word.
const WORDS_PER_IDEOGRAPH = 0.6;
const WORDS_PER_UNSPACED_LETTER = 0.22;

const IS_ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[a-z0-9]/i.test(String.fromCharCode(code))),
);

/** Counts words and fingerprints a stream of text, without storing the text. */
export class Fingerprint {
  words = 0;
  #word = FNV_START;
  #inWord = false;
  #previous = 0;
  #beforePrevious = 0;
  #hashA = 0;
  #hashB = 0;
  readonly #bins = new Int32Array(BINS).fill(EMPTY_BIN);

  /** A faster version of `add` for ASCII text. It reads the bytes and creates no string. */
  addAscii(bytes: Uint8Array, start: number, end: number): void {
    let word = this.#word;
    let inWord = this.#inWord;
    for (let index = start; index < end; index++) {
      const code = bytes[index] ?? 0;
      if (IS_ASCII_WORD[code] === 1) {
        word = Math.imul(word ^ (code | 0x20), FNV_PRIME);
        inWord = true;
      } else if (code <= 32 && inWord) {
        this.#addToken(word, 1);
        word = FNV_START;
        inWord = false;
      }
    }
    this.#word = word;
    this.#inWord = inWord;
  }

  add(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 128 ? IS_ASCII_WORD[code] === 1 : isSpacedLetter(code)) {
        this.#word = Math.imul(this.#word ^ (code < 128 ? code | 0x20 : code), FNV_PRIME);
        this.#inWord = true;
      } else if (code <= 32 || code === 0xa0) {
        this.endWord();
      } else if (code >= 128) {
        const weight = unspacedWeight(code);
        if (weight === 0) continue;
        this.endWord();
        this.#addToken(Math.imul(FNV_START ^ code, FNV_PRIME), weight);
      }
    }
  }

  endWord(): void {
    if (!this.#inWord) return;
    this.#addToken(this.#word, 1);
    this.#word = FNV_START;
    this.#inWord = false;
  }

  finish(): { words: number; hash: string; sketch: string } {
    this.endWord();
    const hex = (value: number): string => (value >>> 0).toString(16).padStart(8, '0');
    const bytes = Array.from(this.#bins, (bin) => (bin === EMPTY_BIN ? 0 : (bin % 255) + 1));
    return {
      words: Math.round(this.words),
      hash: hex(this.#hashA) + hex(this.#hashB),
      sketch: Buffer.from(bytes).toString('base64url'),
    };
  }

  #addToken(token: number, weight: number): void {
    this.words += weight;
    this.#hashA = Math.imul(this.#hashA ^ token, FNV_PRIME);
    this.#hashB = mix(this.#hashB + token);
    // One-permutation MinHash over three-word phrases, which takes constant time per word.
    const phrase = mix(
      token + Math.imul(this.#previous, 31) + Math.imul(this.#beforePrevious, 961),
    );
    const bin = phrase & (BINS - 1);
    if (phrase >>> 5 < (this.#bins[bin] ?? 0)) this.#bins[bin] = phrase >>> 5;
    this.#beforePrevious = this.#previous;
    this.#previous = token;
  }
}

/** An estimate, from 0 to 1, of the share of phrases that two sketched texts have in common. */
export function similarity(sketchA: string, sketchB: string): number {
  const a = sketchBins(sketchA);
  const b = sketchBins(sketchB);
  let used = 0;
  let equal = 0;
  for (let bin = 0; bin < BINS; bin++) {
    if (!a[bin] && !b[bin]) continue;
    used++;
    if (a[bin] === b[bin]) equal++;
  }
  return used === 0 ? 0 : equal / used;
}

/** Returns one byte per bin. The value 0 means that the bin is empty. */
export function sketchBins(sketch: string): Uint8Array {
  return Buffer.from(sketch, 'base64url');
}

function mix(value: number): number {
  const half = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  const whole = Math.imul(half ^ (half >>> 16), 0x45d9f3b);
  return whole ^ (whole >>> 16);
}

function isSpacedLetter(code: number): boolean {
  if (code < 0x2000) return code >= 0xc0 && unspacedWeight(code) === 0;
  return code >= 0xac00 && code <= 0xd7af; // Hangul
}

function unspacedWeight(code: number): number {
  if ((code >= 0x3040 && code <= 0x9fff) || (code >= 0xf900 && code <= 0xfaff)) {
    return WORDS_PER_IDEOGRAPH;
  }
  const thaiOrLao = code >= 0x0e00 && code <= 0x0eff;
  const burmese = code >= 0x1000 && code <= 0x109f;
  const khmer = code >= 0x1780 && code <= 0x17ff;
  return thaiOrLao || burmese || khmer ? WORDS_PER_UNSPACED_LETTER : 0;
}
