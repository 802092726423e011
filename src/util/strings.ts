/**
 * In V8, a slice of a page keeps the whole page in memory. Joining and slicing again forces a real
 * copy. Slices shorter than 13 characters are copies already.
 */
export function copyString(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

const LOOSE_SPACE = /[\t\n\f\r]| {2}/;

/** Replaces each run of white space with one space, as a browser does. */
export function collapseWhitespace(text: string): string {
  return (LOOSE_SPACE.test(text) ? text.replace(/[\t\n\f\r ]+/g, ' ') : text).trim();
}

/** Prepares a page's text to be stored: collapsed, shortened and copied. */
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
