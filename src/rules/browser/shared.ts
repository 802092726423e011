import type { HtmlPage } from '../../site/page.js';
import { formatMetric, hasRegressed, median, type ComparedMetric } from '../../site/vitals.js';
import type { Vitals } from '../../snapshot/types.js';
import { code, listOf } from '../../util/words.js';
import type { Problem } from '../rule.js';

function lcpFix({ lcpElement }: Vitals): string | undefined {
  if (!lcpElement) return undefined;
  const { selector, image, lazy, wait } = lcpElement;
  const element = `The LCP element is ${code(selector)}${image ? `, which shows ${code(image, 80)}` : ''}.`;
  if (lazy)
    return `${element} Remove its \`loading="lazy"\`, and give it \`fetchpriority="high"\`.`;
  const advice = {
    server: 'Most of the wait is for the page’s first byte: cache or prerender the page.',
    discovery:
      'The browser discovers that file late: reference it in the HTML, or preload it with `fetchpriority="high"`.',
    download: 'Most of the wait is for that file: make it smaller, or serve it from a cache.',
    paint:
      'Most of the wait is for scripts and styles: defer those that block it, or render it on the server.',
  };
  return `${element} ${advice[wait]}`;
}

function clsFix({ shifted = [] }: Vitals): string | undefined {
  if (shifted.length === 0) return undefined;
  if (shifted[0] === 'body' || shifted[0] === 'html')
    return 'The whole page moved. Reserve room for what is added at its top, such as a banner, or show it as an overlay.';
  const them = shifted.length > 1 ? 'them' : 'it';
  return `${listOf(shifted.map((selector) => code(selector)))} moved. Reserve room for what loads late above ${them}, with \`width\` and \`height\` or a \`min-height\`.`;
}

export const FIXES = {
  lcp: 'Load the largest element sooner: reference it in the HTML, make it smaller, and defer what blocks it.',
  cls: 'Reserve room for images, embeds and banners that load late.',
  tbt: 'Ship less JavaScript at start-up, and split long tasks into pieces under 50 ms.',
  fcp: 'Defer or inline the scripts and styles that block the first paint.',
};

export function fixFor(metric: ComparedMetric, vitals: Vitals): string {
  return (
    (metric === 'lcp' ? lcpFix(vitals) : metric === 'cls' ? clsFix(vitals) : undefined) ??
    FIXES[metric]
  );
}

/**
 * Returns a problem if the page's median is over the budget, or over `poor` if there is no budget.
 */
export function overLimit(
  page: HtmlPage<'vitals'>,
  metric: ComparedMetric,
  poor: number,
  budget: number | undefined,
): Problem | undefined {
  const { vitals } = page.resource;
  const limit = budget ?? poor;
  if (!vitals || median(vitals, metric) <= limit) return undefined;
  return {
    message: `${metric.toUpperCase()} is ${formatMetric(metric, median(vitals, metric))}, over the ${budget === undefined ? 'limit' : 'budget'} of ${formatMetric(metric, limit)}`,
    fix: fixFor(metric, vitals),
    subject: metric,
    group: page.path,
    unstable: true,
    // A page that is close to the limit should not get a new finding each time it crosses the
    // limit.
    unchanged: page.before?.html !== undefined && !hasRegressed(page, metric),
    overBudget: budget !== undefined,
  };
}
