// Page text is hostile. Every renderer passes it through here first.

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

/** Keeps line breaks and tabs. Controls, direction overrides and lone surrogates become U+FFFD. */
export function printable(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(UNPRINTABLE, (character) => ('\n\t'.includes(character) ? character : '\uFFFD'));
}

/** Printable, on one line, and at most `max` characters. */
export function oneLine(text: string, max = Infinity): string {
  const line = printable(text).replace(/\s+/g, ' ').trim();
  return line.length > max ? `${line.slice(0, max - 1).replace(/\p{Cs}$/u, '')}…` : line;
}

export interface Span {
  text: string;
  isCode: boolean;
}

/** Splits at pairs of backticks. One without a partner is text. */
export function spansOf(text: string): Span[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, isCode: index % 2 === 1 }))
    .filter((span) => span.text !== '');
}
