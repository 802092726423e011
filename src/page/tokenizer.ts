// A custom tokenizer that works on bytes. A general-purpose one needs the page decoded first, and
// those two steps take over a third of an audit's time. The tests compare this one with parse5.

import type { ByteView } from './byte-view.js';
import { tagNames } from './regions.js';
import { TagScanner, type Tag } from './tag.js';

export interface TagHandler {
  open(tag: Tag): void;
  close(name: string): void;
  /**
   * Receives text as a byte range. `plain` means that the text is ASCII and has no entities, so it
   * needs no decoding.
   */
  text(start: number, end: number, plain: boolean): void;
  doctype(): void;
  /**
   * Whether the parser is inside SVG or MathML, where elements such as `<title>` and `<style>`
   * contain markup.
   */
  isForeign(): boolean;
}

const [BANG, AMPERSAND, SLASH, LESS, QUESTION] = [33, 38, 47, 60, 63];

/** Elements whose content is text up to their end tag, as in a browser with JavaScript enabled. */
export const RAW_TEXT = tagNames(
  'title script style noscript textarea iframe xmp noembed noframes',
);
const END_TAGS = new Map(
  Array.from(RAW_TEXT, (name) => [name, new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi')]),
);
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const COMMENT_END = /--!?>/g;
const CDATA_END = /]]>/g;
const TAG_END = />/g;

function isLetter(byte = 0): boolean {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

/** Streams a page's tags and text to a handler. */
export function readTags(view: ByteView, handler: TagHandler): void {
  const tag = new TagScanner(view);
  const { bytes } = view;
  const { length } = bytes;
  for (let at = 0; at >= 0 && at < length;) {
    const start = at;
    let plain = true;
    for (; at < length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte === LESS && opensMarkup(bytes[at + 1])) break;
      if (byte === AMPERSAND || byte > 127) plain = false;
    }
    if (at > start) handler.text(start, at, plain);
    if (at === length) return;

    if (isLetter(bytes[at + 1])) {
      at = tag.scan(at + 1);
      if (at < 0) return;
      const isRaw = END_TAGS.has(tag.name) && !handler.isForeign();
      handler.open(tag);
      if (isRaw) handler.text(at, (at = rawTextEnd(view, at, tag.name)), false);
    } else if (bytes[at + 1] === SLASH && isLetter(bytes[at + 2])) {
      at = tag.scan(at + 2);
      if (at >= 0) handler.close(tag.name);
    } else {
      at = skipDeclaration(view, at, handler);
    }
  }
}

function opensMarkup(next: number | undefined): boolean {
  return isLetter(next) || next === SLASH || next === BANG || next === QUESTION;
}

/**
 * Skips a comment, a doctype, or other markup that a browser treats as a comment. Returns the
 * offset after it, or -1 if it is not closed.
 */
function skipDeclaration(view: ByteView, start: number, handler: TagHandler): number {
  const past = (mark: RegExp, from = start + 2): number => {
    const found = view.search(mark, from);
    return found ? found.index + found.text.length : -1;
  };
  const opening = view.slice(start, start + 9);
  if (opening.startsWith('<!--') && !/^<!---?>/.test(opening)) return past(COMMENT_END, start + 4);
  if (opening === '<![CDATA[' && handler.isForeign()) return past(CDATA_END);
  if (opening.toLowerCase() === '<!doctype') handler.doctype();
  return past(TAG_END);
}

function rawTextEnd(view: ByteView, start: number, name: string): number {
  const endTag = END_TAGS.get(name);
  if (name === 'script' || !endTag) return scriptEnd(view, start);
  return view.search(endTag, start)?.index ?? view.bytes.length;
}

/** Inside `<!--`, a `<script>` makes the next `</script>` part of the text. */
function scriptEnd(view: ByteView, start: number): number {
  let escaped = false;
  let nested = false;
  for (
    let from = start, mark;
    (mark = view.search(SCRIPT_MARK, from));
    from = mark.index + mark.text.length
  ) {
    if (mark.text === '<!') escaped = true;
    else if (mark.text === '-->') escaped = nested = false;
    else if (mark.text[1] !== '/') nested = escaped;
    else if (nested) nested = false;
    else return mark.index;
  }
  return view.bytes.length;
}
