import { sleep } from '../../util/sleep.js';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 15_000;

/**
 * Returns a function that pauses between two polls, for longer each time. It resolves to false,
 * without a pause, once the time `end` has passed.
 */
export function pauses(onFirst: () => void): (end: number) => Promise<boolean> {
  let next = FIRST_PAUSE_MS;
  return async (end) => {
    const left = end - Date.now();
    if (left <= 0) return false;
    if (next === FIRST_PAUSE_MS) onFirst();
    await sleep(Math.min(next, left));
    next = Math.min(next * 2, LONGEST_PAUSE_MS);
    return true;
  };
}
