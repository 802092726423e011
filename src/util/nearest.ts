import { distance } from 'fastest-levenshtein';

/** The choice a mistyped word most likely meant, or undefined when none is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 2)) + 1;
  for (const choice of choices) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [choice, edits];
  }
  return best;
}
