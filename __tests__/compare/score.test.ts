import { expect, test } from 'vitest';
import { scoreAudit, scoreSite } from '../../src/compare/score.js';
import { RuleSet } from '../../src/rules/rule-set.js';
import type { Rule } from '../../src/rules/rule.js';
import { fakeFinding, fakeRule, OPTIONS, siteAlone, sitePair } from '../support/compare.js';
import { NOINDEX } from '../support/site.js';

test.each<[Partial<Rule>, object, number]>([
  [{}, {}, 75],
  [{ hostBound: true }, {}, 100],
  [{ gates: false }, {}, 100],
  [{}, { unstable: true }, 100],
])('a finding of the rule %j with %j leaves %i points', async (traits, problem, score) => {
  const finding = fakeFinding('/', { rule: fakeRule(traits), problem });
  expect(scoreSite(await siteAlone({}), [finding], []).site).toBe(score);
});

test('a finding on the whole site lowers the total and its own category', async () => {
  expect(scoreSite(await siteAlone({}), [fakeFinding(null)], ['links', 'status'])).toEqual({
    site: 75,
    categories: { links: 75, status: 100 },
    pages: new Map([['/', 100]]),
  });
});

test('a page that is out of the index scores 0 only if a finding explains that', async () => {
  const site = await siteAlone({ '/': NOINDEX, '/a': NOINDEX });
  const scoreWith = (traits: Partial<Rule>) =>
    scoreSite(site, [fakeFinding(null, { rule: fakeRule(traits) })], []).pages.get('/a');
  expect([scoreWith({ deindexes: true }), scoreWith({})]).toEqual([0, undefined]);
});

test.each([
  ['a canonical to another page', { canonical: 'https://example.com/b' }, 'notice', 98],
  ['a wrong canonical', { canonical: 'https://example.com/b' }, 'error', 0],
  ['noindex', NOINDEX, 'notice', 0],
] as const)('a single page with %s', async (_, page, severity, score) => {
  const site = await siteAlone({ '/a': page, '/b': {} }, ({ scope }) => (scope.alone = true));
  const finding = fakeFinding('/a', { rule: fakeRule({ deindexes: true, severity }) });
  expect(scoreSite(site, [finding], []).pages.get('/a')).toBe(score);
});

test('the drop leaves out what production has too, and a category that cannot run has no score', async () => {
  const rules = [fakeRule(), fakeRule({ id: 'speed', category: 'performance', needs: ['vitals'] })];
  const findings = [
    fakeFinding('/', { severity: 'warning' }),
    fakeFinding('/', { state: 'existing', alsoOnProduction: true }),
  ];
  const scored = scoreAudit(await sitePair({}), findings, [], new RuleSet(rules, OPTIONS));
  expect(scored).toMatchObject({ baselineScore: 100, drop: 8, scores: { site: 67 } });
  expect(scored.scores.categories).toEqual({ links: 67 });
});
