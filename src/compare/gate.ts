import type { FailOn, Options } from '../config/types.js';
import { groupBy } from '../config/collections.js';
import { code, count } from '../config/words.js';
import { pathMatcher } from '../snapshot/scope.js';
import { mean, type Scores } from './score.js';
import type { Stated } from './states.js';

export interface Evidence {
  findings: Stated[];
  scores: Scores;
  /** How far the change lowered the score. Undefined with no baseline. */
  drop: number | undefined;
  /** A signal stopped the run, so a pass would have no evidence. */
  interrupted?: boolean;
}

/** Why the gate fails, a sentence each. With none, it passes. */
export function gate(evidence: Evidence, options: Options): string[] {
  const overrides = options.overrides.map((override) => ({
    ...override,
    applies: pathMatcher(override.path),
  }));
  const settingAt = <Key extends 'failOn' | 'minPageScore'>(
    key: Key,
    path: string | null,
  ): Options[Key] =>
    (overrides.findLast((each) => each[key] !== undefined && path !== null && each.applies(path))?.[
      key
    ] as Options[Key] | undefined) ?? options[key];
  const { scores, drop } = evidence;
  const reasons = findingReasons(evidence.findings, (path) => settingAt('failOn', path));

  if (evidence.interrupted) reasons.push('The run was stopped before it had read the whole site.');
  reasons.push(...budgetReasons(evidence.findings));
  if (options.requireBaseline && drop === undefined) {
    reasons.push('No baseline was found, and `require-baseline` is set.');
  }
  if (options.minScore !== undefined && scores.site < options.minScore) {
    reasons.push(`The score ${scores.site} is below \`min-score\` (${options.minScore}).`);
  }
  if (options.maxScoreDrop !== undefined && drop !== undefined && drop > options.maxScoreDrop) {
    reasons.push(
      `The score fell by ${drop}, more than \`max-score-drop\` (${options.maxScoreDrop}).`,
    );
  }
  const low = [...scores.pages]
    .filter(([path, score]) => score < (settingAt('minPageScore', path) ?? 0))
    .sort((a, b) => a[1] - b[1]);
  if (low[0]) {
    const [path, score] = low[0];
    const limit = `\`min-page-score\` (${settingAt('minPageScore', path)})`;
    reasons.push(
      low.length === 1
        ? `${code(path)} scores ${score}, below ${limit}.`
        : `${count(low.length, 'page')} score below ${limit}; the lowest is ${code(path)}, with ${score}.`,
    );
  }
  for (const [category, least] of Object.entries(options.minCategoryScore ?? {})) {
    const score = scores.categories[category] ?? 100;
    if (score < least)
      reasons.push(`The ${category} score ${score} is below \`min-category-score\` (${least}).`);
  }
  for (const { path, applies, minScore } of overrides) {
    if (minScore === undefined) continue;
    const score = Math.round(
      mean([...scores.pages].filter(([each]) => applies(each)).map(([, each]) => each)),
    );
    if (score < minScore)
      reasons.push(
        `${code(path.join(', '))} scores ${score}, below its \`min-score\` (${minScore}).`,
      );
  }
  return reasons;
}

function budgetReasons(findings: Stated[]): string[] {
  const over = findings.filter(({ problem, state }) => problem.overBudget && state !== 'accepted');
  return [...groupBy(over, ({ rule }) => rule.budget)].flatMap(([budget, [first, ...rest]]) => {
    if (!first) return [];
    const others = new Set(rest.map(({ path }) => path).filter((path) => path !== first.path)).size;
    const where =
      code(first.path ?? '/') + (others > 0 ? ` and ${count(others, 'other page')}` : '');
    return `The budget \`${budget}\` is exceeded on ${where}: ${first.problem.message} (\`${first.rule.id}\`).`;
  });
}

function findingReasons(findings: Stated[], failOnAt: (path: string | null) => FailOn): string[] {
  const failing = findings.filter(({ rule, path, severity, state, problem }) => {
    // An unindexable site is never just a fact of life, so it fails until it is accepted.
    const counts = state === 'new' || (rule.id === 'site-unindexable' && state !== 'accepted');
    if (!counts || rule.gates === false || problem.unstable || severity === 'notice') return false;
    const failOn = failOnAt(path);
    return failOn === 'warning' || failOn === severity;
  });
  const standing = failing.filter(({ state }) => state !== 'new');
  const fresh = (['error', 'warning'] as const).flatMap((severity) => {
    const { length } = failing.filter((each) => each.state === 'new' && each.severity === severity);
    return length > 0 ? count(length, `new ${severity}`) : [];
  });
  return [
    ...(fresh.length > 0 ? [`The audit found ${fresh.join(' and ')}.`] : []),
    ...standing.map(
      ({ problem }) =>
        `${problem.message}. \`site-unindexable\` fails until it is mended or accepted.`,
    ),
  ];
}
