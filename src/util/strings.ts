/** A copy that shares no memory with the page it was cut from: a slice keeps the whole page alive.
 * Cutting a joined string makes the engine copy it first. Short slices are copies already. */
export function copyString(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

const LOOSE_SPACE = /[\t\n\f\r]| {2}/;

/** Text as a reader sees it, with runs of white space folded. */
export function collapseWhitespace(text: string): string {
  return (LOOSE_SPACE.test(text) ? text.replace(/[\t\n\f\r ]+/g, ' ') : text).trim();
}

/** Folded, cut to a length and detached, for keeping. */
export function cleanText(text: string, limit = 2000): string {
  return copyString(collapseWhitespace(text).slice(0, limit));
}

export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
