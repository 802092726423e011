import type { HtmlPage } from '../model/page.js';

/** How many of the baseline's words are gone, and did not just move into or out of the layout. */
export function wordsLost({ html, before }: HtmlPage): number {
  const old = before?.html?.content;
  if (!old) return 0;
  const moved = (html.content.otherWords ?? 0) - (old.otherWords ?? 0);
  return old.words - html.content.words - Math.max(0, moved);
}
