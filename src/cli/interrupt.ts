const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

// Both the terminal and npx send Ctrl-C to this process, so one key press can arrive twice.
const DUPLICATE_SIGNAL_MS = 500;

/**
 * Runs `work` with an AbortSignal that aborts on SIGINT or SIGTERM. A second SIGINT or SIGTERM ends
 * the process.
 */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = (): void => SIGNALS.forEach((name) => process.off(name, interrupt));
  const interrupt = (): void => {
    controller.abort();
    setTimeout(stopListening, DUPLICATE_SIGNAL_MS).unref();
  };
  SIGNALS.forEach((name) => process.on(name, interrupt));
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) stopListening();
  }
}
