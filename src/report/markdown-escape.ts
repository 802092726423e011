import { markdownTable } from 'markdown-table';
import { oneLine, printable, spansOf, type Span } from './plain.js';

const MAX_INLINE = 400;
const MAX_SNIPPET = 2000;

// Matches mentions, references, links, commit ids and emoji codes. Sites such as GitHub detect
// these after they parse the Markdown, so escaping does not disable them. Only a code span does.
const AUTOLINKED_WORD = /@|[#!]\d|\bGH-\d|:\/\/|\bwww\.|\b[\da-f]{7,40}\b|:[\w+-]+:/i;

export function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 0);
  return '`'.repeat(Math.max(longest + 1, shortest));
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const pad = text.includes('`') ? ' ' : '';
  return fence + pad + text + pad + fence;
}

function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>~&$#]/g, '\\$&');
}

function render(spans: Span[]): string {
  const words = spans.flatMap((span) =>
    span.isCode
      ? [span]
      : span.text.split(/( )/).map((text) => ({ text, isCode: AUTOLINKED_WORD.test(text) })),
  );
  // Merge adjacent code spans. Otherwise their backticks would join into one longer delimiter.
  const joined: Span[] = [];
  for (const word of words.filter(({ text }) => text !== '')) {
    const last = joined.at(-1);
    if (last?.isCode === word.isCode) last.text += word.text;
    else joined.push({ ...word });
  }
  return joined
    .map(({ text, isCode }) => (isCode ? codeSpan(text) : escape(text)))
    .join('')
    .replace(/^(\d*)([-+=]|[.)](?= |$))/, '$1\\$2');
}

/** Renders a message as one line of escaped Markdown. Text between backticks becomes code. */
export function inline(message: string): string {
  return render(spansOf(oneLine(message, MAX_INLINE)));
}

/** Like `inline`, but a backtick is an ordinary character and does not mark code. */
export function literal(text: string): string {
  return render([{ text: oneLine(text, MAX_INLINE), isCode: false }]);
}

/**
 * Returns undefined if the snippet is too long to show. A truncated snippet would be wrong when
 * someone pastes it.
 */
export function codeBlock(snippet: string): string | undefined {
  if (snippet.length > MAX_SNIPPET) return undefined;
  const text = printable(snippet).trimEnd();
  const fence = fenceFor(text, 3);
  return `${fence}${text.startsWith('<') ? 'html' : ''}\n${text}\n${fence}`;
}

/** The cells must already be Markdown. The first row is the header. */
export function table(rows: string[][]): string {
  // Markdown parsers handle a backslash before an escaped pipe in different ways, so we separate
  // the two with an invisible word joiner (U+2060).
  const cell = (text: string): string =>
    text.replace(/\\(?=\|)/g, '\\\u2060').replace(/\|/g, '\\|');
  return markdownTable(
    rows.map((row) => row.map(cell)),
    { alignDelimiters: false },
  );
}
