/// <reference lib="dom" />
import type * as WebVitals from 'web-vitals/attribution';

/** Runs in the page before its own scripts, and so uses nothing from outside itself. */
export function observeVitals(library: typeof WebVitals): () => unknown {
  const options = { reportAllChanges: true };
  const seen: { lcp?: WebVitals.LCPMetricWithAttribution; cls?: number; fcp?: number } = {};
  const tasks: PerformanceEntry[] = [];
  const moved = new Map<string, number>();

  const nameOf = (node: Node | null | undefined): string => {
    const element = node instanceof Element ? node : node?.parentElement;
    if (!element) return '';
    const own =
      element.localName +
      (element.id
        ? `#${element.id}`
        : [...element.classList]
            .slice(0, 2)
            .map((name) => `.${name}`)
            .join(''));
    const parent =
      own === element.localName && element.parentElement !== document.body
        ? nameOf(element.parentElement)
        : '';
    return parent && element !== document.body
      ? `${parent.split(' > ').slice(-2).join(' > ')} > ${own}`
      : own;
  };
  const observe = (type: string, take: (entry: PerformanceEntry) => void): void =>
    new PerformanceObserver((list) => list.getEntries().forEach(take)).observe({
      type,
      buffered: true,
    });

  library.onLCP((metric) => (seen.lcp = metric), { ...options, generateTarget: nameOf });
  library.onFCP(({ value }) => (seen.fcp = value));
  observe('longtask', (entry) => tasks.push(entry));
  // Emulating a phone makes Chrome take early shifts for a user's doing, and the library drops
  // those. Nobody touches the page here, so they are summed in the same windows.
  let burst = { from: -Infinity, last: -Infinity, sum: 0 };
  observe('layout-shift', (entry) => {
    const { startTime, value, sources } = entry as LayoutShift;
    if (startTime - burst.last >= 1000 || startTime - burst.from >= 5000)
      burst = { from: startTime, last: startTime, sum: 0 };
    burst.last = startTime;
    seen.cls = Math.max(seen.cls ?? 0, (burst.sum += value));
    for (const { node } of sources) moved.set(nameOf(node), (moved.get(nameOf(node)) ?? 0) + value);
  });

  return () => {
    const { lcp, cls = 0, fcp } = seen;
    if (fcp === undefined) return null;
    const blocking = tasks.map(
      ({ startTime, duration }) => startTime + duration - Math.max(startTime, fcp) - 50,
    );
    const about = lcp?.attribution;
    const [navigation] = performance.getEntriesByType('navigation');
    return {
      lcp: lcp?.value ?? fcp,
      cls,
      tbt: blocking.reduce((sum, ms) => sum + Math.max(0, ms), 0),
      fcp,
      ttfb: navigation?.responseStart ?? 0,
      element: about?.target && {
        selector: about.target,
        image: about.url,
        lazy: about.lcpEntry?.element?.getAttribute('loading') === 'lazy',
        waits: {
          server: about.timeToFirstByte,
          discovery: about.resourceLoadDelay,
          download: about.resourceLoadDuration,
          paint: about.elementRenderDelay,
        },
      },
      shifted: [...moved].sort((a, b) => b[1] - a[1]).flatMap(([name]) => name || []),
    };
  };
}
