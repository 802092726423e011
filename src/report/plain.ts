// Text from a page is untrusted. The renderers clean it with these functions first.

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

/**
 * Replaces control characters, text direction overrides and lone surrogates with U+FFFD. Line
 * breaks and tabs are kept.
 */
export function printable(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(UNPRINTABLE, (character) => ('\n\t'.includes(character) ? character : '\uFFFD'));
}

/** Makes the text printable, puts it on one line, and truncates it to `max` characters. */
export function oneLine(text: string, max = Infinity): string {
  const line = printable(text).replace(/\s+/g, ' ').trim();
  return line.length > max ? `${line.slice(0, max - 1).replace(/\p{Cs}$/u, '')}…` : line;
}

export interface Span {
  text: string;
  isCode: boolean;
}

/** Splits the text at pairs of backticks. An unpaired backtick stays in the text. */
export function spansOf(text: string): Span[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, isCode: index % 2 === 1 }))
    .filter((span) => span.text !== '');
}
