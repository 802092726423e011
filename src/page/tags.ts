import { decodeHTMLAttribute } from 'entities/decode';
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';

/** The tag being read. It is reused for the next one, so keep values and never the tag. */
export interface Tag {
  readonly name: string;
  readonly selfClosing: boolean;
  /** The decoded value of its first attribute of that (lower-case) name. */
  get(attribute: string): string | undefined;
}

export interface TagHandler {
  open(tag: Tag): void;
  close(name: string): void;
  /** A range of the page, with its entities still encoded. */
  text(start: number, end: number): void;
  doctype(): void;
  /** Inside SVG or MathML, where `<title>`, `<style>` and the like hold markup. */
  isForeign(): boolean;
}

/** Streams a page's tags and text to a handler. Attributes are cut out only when asked for. */
export function readTags(html: string, handler: TagHandler): void {
  new TagReader(html, handler).run();
}

class TagReader implements TokenizerCallbacks, Tag {
  name = '';
  selfClosing = false;
  readonly #html: string;
  readonly #handler: TagHandler;
  readonly #tokenizer = new Tokenizer({ decodeEntities: false }, this);
  /** Four numbers an attribute: where its name and its value start and end. */
  readonly #ranges: number[] = [];
  #rangeCount = 0;
  /** Where in the page the tokenizer last started. */
  #offset = 0;
  #resumeAt = -1;

  constructor(html: string, handler: TagHandler) {
    this.#html = html;
    this.#handler = handler;
  }

  run(): void {
    this.#tokenizer.write(this.#html);
    while (this.#resumeAt >= 0) {
      this.#offset = this.#resumeAt;
      this.#resumeAt = -1;
      this.#tokenizer.reset();
      this.#tokenizer.write(this.#html.slice(this.#offset));
    }
    this.#tokenizer.end();
  }

  get(attribute: string): string | undefined {
    const ranges = this.#ranges;
    for (let at = 0; at < this.#rangeCount; at += 4) {
      const start = ranges[at] ?? 0;
      if (ranges[at + 1] !== start + attribute.length || !this.#spells(start, attribute)) continue;
      const value = this.#html.slice(ranges[at + 2], ranges[at + 3]);
      return value.includes('&') ? decodeHTMLAttribute(value) : value;
    }
    return undefined;
  }

  onopentagname(start: number, end: number): void {
    this.name = this.#nameAt(start, end);
    this.#rangeCount = 0;
  }

  onattribname(start: number, end: number): void {
    const at = this.#rangeCount;
    this.#ranges[at] = start + this.#offset;
    this.#ranges[at + 1] = end + this.#offset;
    this.#ranges[at + 2] = this.#ranges[at + 3] = 0;
    this.#rangeCount += 4;
  }

  onattribdata(start: number, end: number): void {
    const at = this.#rangeCount;
    this.#ranges[at - 2] ||= start + this.#offset;
    this.#ranges[at - 1] = end + this.#offset;
  }

  onopentagend(end: number): void {
    this.#open(end, false);
  }

  onselfclosingtag(end: number): void {
    this.#open(end, true);
  }

  onclosetag(start: number, end: number): void {
    this.#handler.close(this.#nameAt(start, end));
  }

  ontext(start: number, end: number): void {
    this.#handler.text(start + this.#offset, end + this.#offset);
  }

  ondeclaration(): void {
    this.#handler.doctype();
  }

  isInForeignContext(): boolean {
    return this.#handler.isForeign();
  }

  onattribend(): void {}
  onattribentity(): void {}
  ontextentity(): void {}
  oncdata(): void {}
  oncomment(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}

  #open(end: number, selfClosing: boolean): void {
    const foreign = this.#handler.isForeign();
    this.selfClosing = selfClosing;
    this.#handler.open(this);
    if (foreign || (this.name !== 'script' && this.name !== 'noscript')) return;

    // The tokenizer knows neither that noscript is text to a browser nor the escapes in a script.
    const start = end + 1 + this.#offset;
    const stop =
      this.name === 'script' ? scriptEnd(this.#html, start) : noscriptEnd(this.#html, start);
    this.#handler.text(start, stop);
    this.#resumeAt = stop;
    this.#tokenizer.pause();
  }

  #nameAt(start: number, end: number): string {
    return this.#html.slice(start + this.#offset, end + this.#offset).toLowerCase();
  }

  #spells(start: number, word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      const code = this.#html.charCodeAt(start + index);
      if ((code >= 65 && code <= 90 ? code + 32 : code) !== word.charCodeAt(index)) return false;
    }
    return true;
  }
}

const NOSCRIPT_END = /<\/noscript[\t\n\f\r />]/gi;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;

function noscriptEnd(html: string, start: number): number {
  NOSCRIPT_END.lastIndex = start;
  return NOSCRIPT_END.exec(html)?.index ?? html.length;
}

/** Inside `<!--`, a `<script>` makes the next `</script>` part of the text. */
function scriptEnd(html: string, start: number): number {
  let escaped = false;
  let nested = false;
  SCRIPT_MARK.lastIndex = start;
  for (let mark = SCRIPT_MARK.exec(html); mark; mark = SCRIPT_MARK.exec(html)) {
    if (mark[0] === '<!') escaped = true;
    else if (mark[0] === '-->') escaped = nested = false;
    else if (mark[0][1] !== '/') nested = escaped;
    else if (nested) nested = false;
    else return mark.index;
  }
  return html.length;
}
