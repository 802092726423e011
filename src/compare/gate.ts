import type { Options, Override } from '../types/options.js';
import type { ReasonKind } from '../types/report.js';
import { pathMatcher } from '../url/globs.js';
import { groupBy } from '../util/collections.js';
import { code, count } from '../util/words.js';
import { mean, type Scores } from './score.js';
import type { ComparedFinding } from './states.js';

// The gate is the only code that decides whether a run passes or fails.

export interface GateInput {
  findings: ComparedFinding[];
  scores: Scores;
  /** How many points the change lowered the score by. Undefined if there is no baseline. */
  drop: number | undefined;
  /** An abort signal stopped the run. It cannot pass, because part of the site was not checked. */
  interrupted?: boolean;
}

export interface Reason {
  kind: ReasonKind;
  /** One sentence for the user. */
  message: string;
}

/** Returns the reasons why the gate fails. An empty list means that it passes. */
export function gate(
  { findings, scores, drop, interrupted }: GateInput,
  options: Options,
): Reason[] {
  const toReasons = (kind: ReasonKind, messages: (string | false | undefined)[]): Reason[] =>
    messages.flatMap((message) => (message ? { kind, message } : []));
  const { minScore = 0, maxScoreDrop = Infinity } = options;
  const failing = findings.filter(failsGate(options));
  return [
    ...toReasons('new-findings', [countNew(failing)]),
    ...toReasons(
      'standing-finding',
      failing.filter(({ state }) => state !== 'new').map(describeAlwaysFailing),
    ),
    ...toReasons('interrupted', [
      interrupted && 'The run was stopped before it had read the whole site.',
    ]),
    ...toReasons('budget', exceededBudgets(findings)),
    ...toReasons('require-baseline', [
      options.requireBaseline &&
        drop === undefined &&
        'No baseline was found, and `require-baseline` is set.',
    ]),
    ...toReasons('min-score', [
      scores.site < minScore && `The score ${scores.site} is below \`min-score\` (${minScore}).`,
    ]),
    ...toReasons('max-score-drop', [
      (drop ?? 0) > maxScoreDrop &&
        `The score fell by ${drop}, more than \`max-score-drop\` (${maxScoreDrop}).`,
    ]),
    ...toReasons('min-page-score', [lowPages(scores, options)]),
    ...toReasons('min-category-score', lowCategories(scores, options)),
    ...toReasons('min-score', lowSections(scores, options)),
  ];
}

/** Gives an option's value for a path. The last override that matches wins. */
function settingByPath<Key extends 'failOn' | 'minPageScore'>(
  key: Key,
  options: Options,
): (path: string | null) => Override[Key] | Options[Key] {
  const overrides = options.overrides
    .filter((override) => override[key] !== undefined)
    .map((override) => ({ value: override[key], applies: pathMatcher(override.path) }));
  return (path) =>
    overrides.findLast(({ applies }) => path !== null && applies(path))?.value ?? options[key];
}

function failsGate(options: Options): (finding: ComparedFinding) => boolean {
  const failOnAt = settingByPath('failOn', options);
  return ({ rule, path, severity, state, problem }) => {
    const counts = state === 'new' || (rule.alwaysFails && state !== 'accepted');
    if (!counts || rule.gates === false || problem.unstable || severity === 'notice') return false;
    const failOn = failOnAt(path);
    return failOn === 'warning' || failOn === severity;
  };
}

function countNew(failing: ComparedFinding[]): string | undefined {
  const counts = (['error', 'warning'] as const).flatMap((severity) => {
    const { length } = failing.filter((each) => each.state === 'new' && each.severity === severity);
    return length > 0 ? count(length, `new ${severity}`) : [];
  });
  return counts.length > 0 ? `The audit found ${counts.join(' and ')}.` : undefined;
}

function describeAlwaysFailing({ problem, rule }: ComparedFinding): string {
  return `${problem.message}. ${code(rule.id)} fails until it is fixed or accepted.`;
}

function exceededBudgets(findings: ComparedFinding[]): string[] {
  const over = findings.filter(({ problem, state }) => problem.overBudget && state !== 'accepted');
  return [...groupBy(over, ({ rule }) => rule.budget)].flatMap(([budget, [first, ...rest]]) => {
    if (!first) return [];
    const others = new Set(rest.map(({ path }) => path).filter((path) => path !== first.path)).size;
    const where =
      code(first.path ?? '/') + (others > 0 ? ` and ${count(others, 'other page')}` : '');
    return `The budget \`${budget}\` is exceeded on ${where}: ${first.problem.message} (\`${first.rule.id}\`).`;
  });
}

function lowPages(scores: Scores, options: Options): string | undefined {
  const limitAt = settingByPath('minPageScore', options);
  const low = [...scores.pages]
    .filter(([path, score]) => score < (limitAt(path) ?? 0))
    .sort((a, b) => a[1] - b[1]);
  if (!low[0]) return undefined;
  const [path, score] = low[0];
  const limit = `\`min-page-score\` (${limitAt(path)})`;
  return low.length === 1
    ? `${code(path)} scores ${score}, below ${limit}.`
    : `${count(low.length, 'page')} score below ${limit}; the lowest is ${code(path)}, with ${score}.`;
}

function lowCategories({ categories }: Scores, { minCategoryScore = {} }: Options): string[] {
  return Object.entries(minCategoryScore).flatMap(([category, minimum]) => {
    const score = categories[category] ?? 100;
    return score < minimum
      ? `The ${category} score ${score} is below \`min-category-score\` (${minimum}).`
      : [];
  });
}

/** An override's `min-score` applies to the mean score of the pages that it matches. */
function lowSections({ pages }: Scores, { overrides }: Options): string[] {
  return overrides.flatMap(({ path, minScore = 0 }) => {
    const applies = pathMatcher(path);
    const score = Math.round(
      mean([...pages].filter(([each]) => applies(each)).map(([, each]) => each)),
    );
    return score < minScore
      ? `${code(path.join(', '))} scores ${score}, below its \`min-score\` (${minScore}).`
      : [];
  });
}
