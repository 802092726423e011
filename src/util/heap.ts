import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** A later engine may have dropped the flags, and would say so on stderr. */
const LAST_KNOWN_V8 = 13;
const ENOUGH_YOUNG_BYTES = 30 * 1024 * 1024;
const LOOK_EVERY_MS = 50;

let watch: NodeJS.Timeout | undefined;

/**
 * V8 sizes its heap by the machine's memory, and lets garbage pile up to several times what is live.
 * This stops that once the young heap is large enough. Only for a process that is ours alone.
 */
export function keepHeapSmall(): void {
  if (Number.parseInt(process.versions.v8) > LAST_KNOWN_V8) return;
  watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name: name }) => name === 'new_space');
    if ((young?.space_size ?? 0) >= ENOUGH_YOUNG_BYTES) stopHeapGrowth();
  }, LOOK_EVERY_MS).unref();
}

/** For work that would outgrow the young heap before the next look. It needs `keepHeapSmall`. */
export function stopHeapGrowth(): void {
  if (!watch) return;
  clearInterval(watch);
  watch = undefined;
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
