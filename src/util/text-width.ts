import stringWidth from 'string-width';

/** The visible length of a text. Wide characters, such as Chinese ones, count twice. */
export function widthOf(text: string): number {
  return /^[ -~\u00c0-\u024f\u2013\u2014\u2018-\u201d]*$/.test(text)
    ? text.length
    : stringWidth(text);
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
