/** A signal that also aborts after so many seconds. */
export function withDeadline(
  signal: AbortSignal | undefined,
  seconds: number | undefined,
): AbortSignal | undefined {
  if (seconds === undefined) return signal;
  // A timer of our own, since a timeout signal that only `any` refers to can be collected unfired.
  const deadline = new AbortController();
  setTimeout(() => deadline.abort(), seconds * 1000).unref();
  return signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal;
}
