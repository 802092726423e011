const W3C_DATE =
  /^\d{4}(?:-\d\d(?:-(\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?)?)?$/;
const DAY_MS = 86_400_000;

/** NaN for what is no W3C date. `Date` alone would roll 30 February over into March. */
export function timeOf(text: string): number {
  const match = W3C_DATE.exec(text);
  const exists = match && new Date(text.slice(0, 10)).getUTCDate() === Number(match[1] ?? 1);
  return exists ? Date.parse(text) : NaN;
}

/** A W3C date that, in whatever time zone, is not in the future. */
export function isUsableDate(text: string, now: number): boolean {
  return timeOf(text) <= now + DAY_MS;
}
