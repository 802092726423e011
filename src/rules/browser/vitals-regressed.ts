import { formatMetric, hasRegressed, median } from '../../site/vitals.js';
import { defineRule } from '../rule.js';
import { fixFor } from './shared.js';

const STEADY = { lcp: [1500, 1550, 1600] };

export default defineRule({
  id: 'vitals-regressed',
  category: 'browser',
  severity: 'warning',
  title: 'Page loads worse than before',
  why: 'Core Web Vitals affect Google’s ranking. This change is larger than both the tolerance and the variation between page loads.',
  source: 'https://developers.google.com/search/docs/appearance/core-web-vitals',
  fix: 'Check what this change adds to the work of loading the page.',
  impact: 6,
  effort: 5,
  needs: ['vitals'],
  gates: false,
  budget: 'regression',
  reads: ['vitals'],
  scope: 'html',
  check(page, { report, budget }) {
    const [now, old] = [page.resource.vitals, page.before?.resource.vitals];
    if (!now || !old) return;
    const worse = (['lcp', 'cls', 'tbt', 'fcp'] as const).filter((metric) =>
      hasRegressed(page, metric),
    );
    for (const metric of worse) {
      // A late FCP also delays LCP, so report only LCP.
      if (metric === 'fcp' && worse.includes('lcp')) continue;
      const [before, after] = [median(old, metric), median(now, metric)];
      report({
        message: `${metric.toUpperCase()} rose from ${formatMetric(metric, before)} to ${formatMetric(metric, after)}`,
        subject: metric,
        fix: fixFor(metric, now),
        group: `${metric} ${page.path}`,
        unstable: true,
        overBudget: budget !== undefined && after > before * (1 + budget / 100),
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a change within the tolerance',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { lcp: [1800, 1850, 1900] } } },
      },
      {
        name: 'a change within the variation between loads',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { lcp: [1400, 2300, 3500] } } },
      },
      {
        name: 'a slower host',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { lcp: [2400, 2450, 2500], ttfb: [1000, 1000, 1000] } } },
      },
      {
        name: 'a slower machine',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { lcp: [3000, 3000, 3000], machine: 'another' } } },
      },
    ],
    fail: [
      {
        name: 'a later largest paint',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { lcp: [3400, 3500, 3600] } } },
        message: 'LCP rose from 1.55 s to 3.5 s',
      },
      {
        name: 'a new layout shift, even on another machine',
        before: { '/': { vitals: STEADY } },
        site: { '/': { vitals: { cls: [0.2, 0.2, 0.2], machine: 'another' } } },
        message: 'CLS rose from 0 to 0.2',
      },
    ],
  },
});
