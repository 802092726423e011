import { groupBy } from '../config/collections.js';
import type { Severity } from '../config/types.js';
import type { Grade } from '../report/types.js';
import type { Judgement } from '../rules/judge.js';
import type { Site } from '../rules/model/site.js';

const COST: Record<Severity, number> = { error: 25, warning: 8, notice: 2 };
/** Advice alone cannot take a page below an A. */
const MAX_NOTICE_COST = 10;

export interface Scores {
  site: number;
  categories: Record<string, number>;
  /** Without redirects, and pages that are deliberately out of the index. */
  pages: Map<string, number>;
}

export function gradeOf(score: number): Grade {
  return score >= 90 ? 'A' : score >= 80 ? 'B' : score >= 70 ? 'C' : score >= 60 ? 'D' : 'F';
}

export function mean(numbers: number[]): number {
  return numbers.length === 0
    ? 100
    : numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

/** `judgements` are those that count: the caller leaves out what was accepted. */
export function scoreSite(site: Site, judgements: Judgement[], categories: string[]): Scores {
  const counted = judgements.filter(
    ({ rule, problem }) => !rule.hostBound && rule.gates !== false && !problem.unstable,
  );
  const byPath = groupBy(counted, ({ path }) => path);
  const ofSite = byPath.get(null) ?? [];
  const siteBarrier = ofSite.filter(({ rule }) => rule.deindexes);

  const scored = site.pages.flatMap((page) => {
    const own = byPath.get(page.path) ?? [];
    const found = site.isShutOutWithRest(page) ? [...own, ...siteBarrier] : own;
    const isAsked = site.snapshot.scope.alone && page.wanted;
    // Asked about alone, a copy that names its original is scored for what it holds.
    const isLoss = ({ rule, plainSeverity }: Judgement): boolean | undefined =>
      rule.deindexes && (!isAsked || page.shutOut || plainSeverity !== 'notice');
    const missing = page.wanted && !page.indexable && found.some(isLoss);
    return page.indexable || missing || isAsked ? { path: page.path, found, missing } : [];
  });
  const scoreOf = ({ found, missing }: (typeof scored)[number], category?: string): number => {
    const own = category ? found.filter(({ rule }) => rule.category === category) : found;
    return missing && own.some(({ rule }) => rule.deindexes) ? 0 : Math.max(0, 100 - costOf(own));
  };
  const total = (category?: string): number => {
    const shared = ofSite.filter(({ rule }) => !category || rule.category === category);
    return Math.max(
      0,
      Math.round(mean(scored.map((page) => scoreOf(page, category))) - costOf(shared)),
    );
  };
  return {
    site: total(),
    categories: Object.fromEntries(categories.map((category) => [category, total(category)])),
    pages: new Map(scored.map((page) => [page.path, scoreOf(page)])),
  };
}

/** A rule counts once, however often it fires. A page's history costs it nothing. */
function costOf(judgements: Judgement[]): number {
  if (judgements.length === 0) return 0;
  const own = judgements.filter(
    ({ rule, problem }) => !rule.needsBaseline && !problem.needsBaseline,
  );
  const severities = [
    ...new Map(own.map(({ rule, plainSeverity }) => [rule, plainSeverity])).values(),
  ];
  const cost = (severity: Severity): number =>
    severities.filter((each) => each === severity).length * COST[severity];
  return cost('error') + cost('warning') + Math.min(cost('notice'), MAX_NOTICE_COST);
}
