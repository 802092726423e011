const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

// npx passes on the Ctrl-C that the terminal has already sent, so one press can arrive twice.
const ECHO_MS = 500;

/** Runs `work` with a signal that SIGINT or SIGTERM aborts. A second one ends the process. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stopListening = (): void => SIGNALS.forEach((name) => process.off(name, interrupt));
  const interrupt = (): void => {
    controller.abort();
    setTimeout(stopListening, ECHO_MS).unref();
  };
  SIGNALS.forEach((name) => process.on(name, interrupt));
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) stopListening();
  }
}
