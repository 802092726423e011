import { distance } from 'fastest-levenshtein';

/** The choice that is most similar to a mistyped word, or undefined if none is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 2)) + 1;
  for (const choice of choices) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [choice, edits];
  }
  return best;
}
