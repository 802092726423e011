/// <reference lib="dom" />

export interface Activity {
  /** The time since the page last changed or had a pending timer. */
  idleMs: number;
  /** The page shows so little text that it has probably not finished loading. */
  nearlyEmpty: boolean;
}

/**
 * Runs in the page before the page's scripts, so it cannot use anything from outside this function.
 * An event that keeps repeating, such as a clock, a carousel or polling, stops counting as activity
 * after a few times.
 */
export function watchActivity(): () => Promise<Activity> {
  const [maxRepeats, longestTimerMs, minWords] = [3, 2000, 30];
  const [realSetTimeout, realClearTimeout] = [
    window.setTimeout.bind(window),
    window.clearTimeout.bind(window),
  ];
  const whenIdle = window.requestIdleCallback.bind(window);
  const now = performance.now.bind(performance);
  const counts = new Map<unknown, number>();
  const countsAsActivity = (key: unknown): boolean =>
    counts.set(key, (counts.get(key) ?? 0) + 1).get(key)! <= maxRepeats;
  let activeAt = now();

  new MutationObserver((records) => {
    const changed = new Set(
      records.map(({ target }) => (target instanceof Element ? target : target.parentNode)),
    );
    if ([...changed].filter(countsAsActivity).length > 0) activeAt = now();
  }).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['href', 'src', 'content', 'alt'],
  });

  const timers = new Set<number>();
  window.setTimeout = ((handler: TimerHandler, delay = 0, ...rest: unknown[]): number => {
    const id = realSetTimeout(handler, delay, ...rest);
    if (delay <= longestTimerMs && countsAsActivity(`${delay} ${String(handler).slice(0, 200)}`)) {
      timers.add(id);
      realSetTimeout(() => timers.delete(id) && (activeAt = now()), delay);
    }
    return id;
  }) as typeof window.setTimeout;
  window.clearTimeout = ((id: number): void => {
    timers.delete(id);
    realClearTimeout(id);
  }) as typeof window.clearTimeout;

  // Block service workers. They would serve later pages from their own cache, but a crawler keeps
  // no state between pages.
  if ('serviceWorker' in navigator)
    navigator.serviceWorker.register = () => new Promise(() => undefined);
  // A print dialog or a `beforeunload` prompt would block until a person responds.
  window.print = () => undefined;
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation());

  return () =>
    new Promise((resolve) => {
      const report = (): void => {
        const busy = timers.size > 0 || document.readyState === 'loading';
        const text = (document.querySelector('main') ?? document.body)?.innerText ?? '';
        resolve({ idleMs: busy ? 0 : now() - activeAt, nearlyEmpty: text.length < minWords * 5 });
      };
      // A framework can be busy between DOM changes, so wait until the main thread is idle.
      whenIdle(report, { timeout: 1000 });
    });
}
