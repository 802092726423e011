// A tokenizer of our own, on bytes: a general one, with the decoding that it needs first, took over
// a third of an audit. The tests hold it against parse5.

import type { ByteView } from './byte-view.js';
import { tagNames } from './regions.js';
import { TagScanner, type Tag } from './tag.js';

export interface TagHandler {
  open(tag: Tag): void;
  close(name: string): void;
  /** A range of the page. `plain`: it is ASCII and has no entity, so the view has it as it reads. */
  text(start: number, end: number, plain: boolean): void;
  doctype(): void;
  /** Inside SVG or MathML, where `<title>`, `<style>` and the like hold markup. */
  isForeign(): boolean;
}

const [BANG, AMPERSAND, SLASH, LESS, QUESTION] = [33, 38, 47, 60, 63];

/** Elements that hold text up to their end tag, as they do in a browser that runs scripts. */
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

/** A comment, a doctype, or what a browser takes for a comment. Returns its end, or -1. */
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
