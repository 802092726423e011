import { expect, test } from 'vitest';
import { gate, type GateInput } from '../../src/compare/gate.js';
import type { Options } from '../../src/types/options.js';
import { fakeFinding, fakeRule, OPTIONS } from '../support/compare.js';

const pages = new Map([
  ['/a', 80],
  ['/b', 60],
  ['/c', 70],
]);
const reasons = (input: Partial<GateInput>, options: Partial<Options> = {}) =>
  gate(
    { findings: [], scores: { site: 70, categories: { links: 50 }, pages }, drop: 5, ...input },
    { ...OPTIONS, ...options },
  ).map(({ kind, message }) => `${kind}: ${message}`);

const standing = fakeFinding(null, { rule: fakeRule({ alwaysFails: true }), state: 'existing' });
const warning = fakeFinding('/b', { severity: 'warning' });
const overBudget = (
  path: string | null,
  state: 'existing' | 'accepted' = 'existing',
  budget = 'lcp',
) =>
  fakeFinding(path, { rule: fakeRule({ budget } as object), problem: { overBudget: true }, state });
const exceeded = (where: string, budget = 'lcp') =>
  `budget: The budget \`${budget}\` is exceeded on ${where}: It is wrong (\`fake\`).`;

test.each<[string, Partial<GateInput>, Partial<Options>, string[]]>([
  [
    'errors and warnings',
    { findings: [fakeFinding('/a'), warning] },
    { failOn: 'warning' },
    ['new-findings: The audit found 1 new error and 1 new warning.'],
  ],
  [
    'a finding that always fails',
    { findings: [standing] },
    {},
    ['standing-finding: It is wrong. `fake` fails until it is fixed or accepted.'],
  ],
  [
    'a notice that always fails',
    { findings: [{ ...standing, severity: 'notice' }] },
    { failOn: 'warning' },
    [],
  ],
  [
    'a rule that does not gate',
    { findings: [fakeFinding('/a', { rule: fakeRule({ gates: false }) })] },
    {},
    [],
  ],
  [
    'an unstable measurement',
    { findings: [fakeFinding('/a', { problem: { unstable: true } })] },
    {},
    [],
  ],
  [
    'an interrupted run',
    { interrupted: true },
    {},
    ['interrupted: The run was stopped before it had read the whole site.'],
  ],
  [
    'one page over a budget, twice',
    { findings: [overBudget('/a'), overBudget('/a')] },
    {},
    [exceeded('`/a`')],
  ],
  [
    'several pages and budgets',
    {
      findings: [
        overBudget('/a'),
        overBudget('/b'),
        overBudget('/c'),
        overBudget(null, 'existing', 'cls'),
      ],
    },
    {},
    [exceeded('`/a` and 2 other pages'), exceeded('`/`', 'cls')],
  ],
  ['an accepted budget', { findings: [overBudget('/a', 'accepted')] }, {}, []],
  ['a required baseline that exists', { drop: 0 }, { requireBaseline: true }, []],
  [
    'a required baseline that is missing',
    { drop: undefined },
    { requireBaseline: true },
    ['require-baseline: No baseline was found, and `require-baseline` is set.'],
  ],
  [
    'thresholds',
    {},
    { minScore: 71, maxScoreDrop: 4, minPageScore: 75, minCategoryScore: { links: 51 } },
    [
      'min-score: The score 70 is below `min-score` (71).',
      'max-score-drop: The score fell by 5, more than `max-score-drop` (4).',
      'min-page-score: 2 pages score below `min-page-score` (75); the lowest is `/b`, with 60.',
      'min-category-score: The links score 50 is below `min-category-score` (51).',
    ],
  ],
  [
    'the lowest page is not the first',
    {},
    { minPageScore: 90 },
    ['min-page-score: 3 pages score below `min-page-score` (90); the lowest is `/b`, with 60.'],
  ],
  ['a section at its minimum', {}, { overrides: [{ path: ['/a', '/b'], minScore: 70 }] }, []],
  [
    'a section below its minimum',
    {},
    { overrides: [{ path: ['/a', '/b'], minScore: 71 }] },
    ['min-score: `/a, /b` scores 70, below its `min-score` (71).'],
  ],
  ['a section with no pages', {}, { overrides: [{ path: ['/none'], minScore: 100 }] }, []],
  [
    'a later override that sets something else',
    { findings: [fakeFinding('/a')] },
    {
      overrides: [
        { path: ['/**'], failOn: 'never' },
        { path: ['/a'], minScore: 1 },
      ],
    },
    [],
  ],
  [
    'an override, for a finding on the whole site',
    { findings: [fakeFinding(null)] },
    { overrides: [{ path: ['**'], failOn: 'never' }] },
    ['new-findings: The audit found 1 new error.'],
  ],
])('%s', (_, input, options, expected) => {
  expect(reasons(input, options)).toEqual(expected);
});
