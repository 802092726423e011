/**
 * Finds the words that are at most `limit` edits away from `word`. `sorted` must be in code unit
 * order. Words with the same start share their work, and a start that is too far away is skipped
 * with all its words, so only a small part of a long list is looked at.
 */
export function closeWords(
  word: string,
  sorted: string[],
  limit: number,
): { word: string; edits: number }[] {
  const found: { word: string; edits: number }[] = [];
  /** `row` has the distance from the first `depth` characters of the range to each start of `word`. */
  const search = (start: number, end: number, depth: number, row: number[]): void => {
    let from = start;
    const first = sorted[from];
    if (first?.length === depth) {
      const edits = row.at(-1) ?? 0;
      if (edits <= limit) found.push({ word: first, edits });
      from++;
    }
    while (from < end) {
      const character = sorted[from]?.[depth] ?? '';
      let [low, high] = [from + 1, end];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (sorted[middle]?.[depth] === character) low = middle + 1;
        else high = middle;
      }
      const next = [depth + 1];
      for (let at = 0; at < word.length; at++) {
        const changed = (row[at] ?? 0) + Number(word[at] !== character);
        next.push(Math.min(changed, (row[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1));
      }
      if (Math.min(...next) <= limit) search(from, low, depth + 1, next);
      from = low;
    }
  };
  search(
    0,
    sorted.length,
    0,
    Array.from({ length: word.length + 1 }, (_, at) => at),
  );
  return found;
}
