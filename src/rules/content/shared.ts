import type { HtmlWith } from '../../snapshot/facts.js';

/**
 * How many words of the baseline's content are gone. Words that only moved into the layout do not
 * count.
 */
export function wordsLost(
  now: HtmlWith<'content'> | undefined,
  old: HtmlWith<'content'> | undefined,
): number {
  if (!now || !old) return 0;
  const moved = (now.content.otherWords ?? 0) - (old.content.otherWords ?? 0);
  return old.content.words - now.content.words - Math.max(0, moved);
}
