// Helpers for writing messages. In a message, backticks mark code.

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Formats a URL, tag or setting as code. A backtick would end the code, so it becomes %60. */
export function code(text: string, limit = 200): string {
  return `\`${shorten(text, limit).replaceAll('`', '%60') || ' '}\``;
}

/** Puts text from a page in quotation marks. */
export function quoted(text: string, limit = 80): string {
  return `“${shorten(text, limit).replaceAll('`', "'")}”`;
}

function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** "a, b and c", or "a, b, c and 4 more". */
export function listOf(items: readonly string[], most = 3): string {
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`
    : (shown[0] ?? '');
}
