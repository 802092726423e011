/// <reference lib="dom" />
import type * as WebVitals from 'web-vitals/attribution';

/**
 * Runs in the page before the page's scripts, so it cannot use anything from outside this function.
 */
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
  const observe = (type: string, onEntry: (entry: PerformanceEntry) => void): void =>
    new PerformanceObserver((list) => list.getEntries().forEach(onEntry)).observe({
      type,
      buffered: true,
    });

  library.onLCP((metric) => (seen.lcp = metric), { ...options, generateTarget: nameOf });
  library.onFCP(({ value }) => (seen.fcp = value));
  observe('longtask', (entry) => tasks.push(entry));
  // With phone emulation, Chrome marks early layout shifts as caused by user input, and the library
  // ignores them. There is no user input here, so this code adds up all shifts, using the same
  // session windows as the library.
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
    const attribution = lcp?.attribution;
    const [navigation] = performance.getEntriesByType('navigation');
    return {
      lcp: lcp?.value ?? fcp,
      cls,
      tbt: blocking.reduce((sum, ms) => sum + Math.max(0, ms), 0),
      fcp,
      ttfb: navigation?.responseStart ?? 0,
      element: attribution?.target && {
        selector: attribution.target,
        image: attribution.url,
        lazy: attribution.lcpEntry?.element?.getAttribute('loading') === 'lazy',
        waits: {
          server: attribution.timeToFirstByte,
          discovery: attribution.resourceLoadDelay,
          download: attribution.resourceLoadDuration,
          paint: attribution.elementRenderDelay,
        },
      },
      shifted: [...moved].sort((a, b) => b[1] - a[1]).flatMap(([name]) => name || []),
    };
  };
}
