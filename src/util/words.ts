// The pieces that messages are made of. In a message, backticks mark code.

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** A URL, tag or setting as code. A backtick would end the span; in a URL, %60 is the same. */
export function code(text: string, limit = 200): string {
  return `\`${shorten(text, limit).replaceAll('`', '%60') || ' '}\``;
}

/** A page's own words. */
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
