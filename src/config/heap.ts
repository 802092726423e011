import { setFlagsFromString } from 'node:v8';

/** A later engine may have dropped the flags, and would say so on stderr. */
const LAST_KNOWN_V8 = 13;

/**
 * V8 sizes its heap by the machine's memory, and lets garbage pile up to several times what is live.
 * An audit is faster, and far smaller, without that. Only for a process that is ours alone.
 */
export function keepHeapSmall(): void {
  if (Number.parseInt(process.versions.v8) > LAST_KNOWN_V8) return;
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
