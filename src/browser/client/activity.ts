/// <reference lib="dom" />

export interface Activity {
  /** Since the page last changed, or had work waiting. */
  idleMs: number;
  /** It shows so little that it is surely not done. */
  bare: boolean;
}

/**
 * Runs in the page before its own scripts, and so uses nothing from outside itself. Whatever keeps
 * repeating, such as a clock, a carousel or a poll, soon stops counting as activity.
 */
export function watchActivity(): () => Promise<Activity> {
  const [repeats, longestTimerMs, bareWords] = [3, 2000, 30];
  const [later, cancel] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
  const whenIdle = window.requestIdleCallback.bind(window);
  const now = performance.now.bind(performance);
  const counts = new Map<unknown, number>();
  const isNews = (key: unknown): boolean =>
    counts.set(key, (counts.get(key) ?? 0) + 1).get(key)! <= repeats;
  let activeAt = now();

  new MutationObserver((records) => {
    const changed = new Set(
      records.map(({ target }) => (target instanceof Element ? target : target.parentNode)),
    );
    if ([...changed].filter(isNews).length > 0) activeAt = now();
  }).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['href', 'src', 'content', 'alt'],
  });

  const timers = new Set<number>();
  window.setTimeout = ((handler: TimerHandler, delay = 0, ...rest: unknown[]): number => {
    const id = later(handler, delay, ...rest);
    if (delay <= longestTimerMs && isNews(`${delay} ${String(handler).slice(0, 200)}`)) {
      timers.add(id);
      later(() => timers.delete(id) && (activeAt = now()), delay);
    }
    return id;
  }) as typeof window.setTimeout;
  window.clearTimeout = ((id: number): void => {
    timers.delete(id);
    cancel(id);
  }) as typeof window.clearTimeout;

  // A worker would answer later pages from its own cache, and a crawler has no state.
  if ('serviceWorker' in navigator)
    navigator.serviceWorker.register = () => new Promise(() => undefined);
  // A dialog or a question on leaving would wait for a person.
  window.print = () => undefined;
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation());

  return () =>
    new Promise((resolve) => {
      const response = (): void => {
        const busy = timers.size > 0 || document.readyState === 'loading';
        const text = (document.querySelector('main') ?? document.body)?.innerText ?? '';
        resolve({ idleMs: busy ? 0 : now() - activeAt, bare: text.length < bareWords * 5 });
      };
      // A framework may be at work between changes, and is then waited for.
      whenIdle(response, { timeout: 1000 });
    });
}
