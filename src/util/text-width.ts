import { eastAsianWidth } from 'get-east-asian-width';

// The package string-width does this job too, and the tests compare the two. It is not used here,
// because its pattern of all emoji adds about 50 ms to the start of every run.

const LATIN = /^[ -~\u00c0-\u024f\u2013\u2014\u2018-\u201d]*$/;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Cs}]/gu;
const EMOJI =
  /^\p{Emoji}[\ufe0f\u20e3\p{Emoji_Modifier}]|^\p{RI}{2}|\u200d\p{Extended_Pictographic}/u;
/** These take room of their own, although they belong to the character before them. */
const SPACING = /[\p{Mc}\uff00-\uffef]/u;

let graphemes: Intl.Segmenter | undefined;

/** The visible length of a text. Wide characters, such as Chinese ones, count twice. */
export function widthOf(text: string): number {
  if (LATIN.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(text))
    width += EMOJI.test(segment) ? 2 : widthOfGrapheme(segment);
  return width;
}

function widthOfGrapheme(grapheme: string): number {
  return Array.from(grapheme.replace(INVISIBLE, ''))
    .filter((character, index) => index === 0 || SPACING.test(character))
    .reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}

/** Shortens a text to whole sentences. If that would cut too much, it keeps whole words. */
export function cutToWidth(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = '';
  for (const { segment } of new Intl.Segmenter('en', { granularity: 'word' }).segment(text)) {
    if (widthOf(kept + segment) >= width) break;
    kept += segment;
  }
  const sentences = /^.*(?:[.!?](?=\s)|[。！？])/s.exec(kept)?.[0] ?? '';
  return sentences.length > kept.length / 2 ? sentences : `${kept.replace(/[\s,;:]+$/, '')}…`;
}
