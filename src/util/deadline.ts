/** Returns a signal that aborts when `signal` does, or when the time is up. */
export function withDeadline(
  signal: AbortSignal | undefined,
  seconds: number | undefined,
): AbortSignal | undefined {
  if (seconds === undefined) return signal;
  // `AbortSignal.timeout` is not safe here. If only `AbortSignal.any` refers to it, it can be
  // garbage collected before it fires.
  const deadline = new AbortController();
  setTimeout(() => deadline.abort(), seconds * 1000).unref();
  return signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal;
}
