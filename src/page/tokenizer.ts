// A tokenizer of our own, on bytes: a general one, with the decoding that it needs first, took over
// a third of an audit. The tests hold it against parse5.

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

function isLetter(byte = 0): boolean {
  return (byte | 32) >= 97 && (byte | 32) <= 122;
}

/** Streams a page's tags and text to a handler. `bytes` are UTF-8, and `view` has a character for each. */
export function readTags(bytes: Buffer, view: string, handler: TagHandler): void {
  const tag = new TagScanner(bytes, view);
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
function skipDeclaration(view: string, start: number, handler: TagHandler): number {
  const past = (mark: string): number => {
    const found = view.indexOf(mark, start + 2);
    return found < 0 ? -1 : found + mark.length;
  };
  const opening = view.slice(start, start + 9);
  if (opening.startsWith('<!--') && !/^<!---?>/.test(opening)) {
    COMMENT_END.lastIndex = start + 4;
    return COMMENT_END.test(view) ? COMMENT_END.lastIndex : -1;
  }
  if (opening === '<![CDATA[' && handler.isForeign()) return past(']]>');
  if (opening.toLowerCase() === '<!doctype') handler.doctype();
  return past('>');
}

function rawTextEnd(view: string, start: number, name: string): number {
  const endTag = END_TAGS.get(name);
  if (name === 'script' || !endTag) return scriptEnd(view, start);
  endTag.lastIndex = start;
  return endTag.exec(view)?.index ?? view.length;
}

/** Inside `<!--`, a `<script>` makes the next `</script>` part of the text. */
function scriptEnd(view: string, start: number): number {
  let escaped = false;
  let nested = false;
  SCRIPT_MARK.lastIndex = start;
  for (let mark = SCRIPT_MARK.exec(view); mark; mark = SCRIPT_MARK.exec(view)) {
    if (mark[0] === '<!') escaped = true;
    else if (mark[0] === '-->') escaped = nested = false;
    else if (mark[0][1] !== '/') nested = escaped;
    else if (nested) nested = false;
    else return mark.index;
  }
  return view.length;
}
