const W3C_DATE =
  /^\d{4}(?:-\d\d(?:-(\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?)?)?$/;
const DAY_MS = 86_400_000;

/**
 * Returns NaN if the text is not a W3C date. `Date` alone would turn 30 February into a day in
 * March.
 */
export function timeOf(text: string): number {
  const match = W3C_DATE.exec(text);
  const exists = match && new Date(text.slice(0, 10)).getUTCDate() === Number(match[1] ?? 1);
  return exists ? Date.parse(text) : NaN;
}

/**
 * Whether the text is a W3C date that is not in the future. One extra day allows for time zones.
 */
export function isUsableDate(text: string, now: number): boolean {
  return timeOf(text) <= now + DAY_MS;
}
