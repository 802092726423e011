import { expect, test } from 'vitest';
import { acceptAll, acceptListed, notAccepted, readAcceptance } from '../../src/compare/accept.js';
import type { AcceptEntry } from '../../src/types/options.js';
import { fakeFinding } from '../support/compare.js';

const acceptance = (entry: Partial<AcceptEntry>) =>
  readAcceptance([{ rule: 'fake', reason: 'Intended', ...entry }], '2026-03-15T23:59:00Z');

test.each<[Partial<AcceptEntry>, string | null, boolean]>([
  [{}, '/a', true],
  [{ rule: 'other' }, '/a', false],
  [{ path: ['/a'] }, '/b', false],
  [{ path: ['/'] }, null, true],
  [{ subject: '/dead' }, '/a', true],
  [{ subject: '/other' }, '/a', false],
  [{ expires: '2026-03-15' }, '/a', true],
  [{ expires: '2026-03-14' }, '/a', false],
])('the entry %j covers a finding on %s: %s', (entry, path, isCovered) => {
  const finding = fakeFinding(path, { subject: '/dead' });
  expect(acceptance(entry).reasonFor(finding)).toBe(isCovered ? 'Intended' : undefined);
  expect(notAccepted([finding], acceptance(entry))).toEqual(isCovered ? [] : [finding]);
});

test('only an expired entry gets a note', () => {
  expect(acceptance({ expires: '2026-03-15' }).notes).toEqual([]);
  expect(acceptance({ expires: '2026-03-14' }).notes).toHaveLength(1);
});

test('an accepted finding remembers whether it was new', () => {
  const findings = [fakeFinding('/a'), fakeFinding('/b', { state: 'existing' })];
  expect(acceptListed(findings, acceptance({})).map((each) => each.preexisting)).toEqual([
    undefined,
    true,
  ]);
});

test('a label accepts new errors and warnings, and nothing else', () => {
  const others = [
    fakeFinding('/c', { severity: 'notice' }),
    fakeFinding('/d', { state: 'existing' }),
  ];
  const all = [fakeFinding('/a'), fakeFinding('/b', { severity: 'warning' }), ...others];
  const reason = 'Release 2.0 needs it.';
  expect(acceptAll(all, reason)).toEqual({
    findings: [
      ...all.slice(0, 2).map((each) => ({ ...each, state: 'accepted', reason })),
      ...others,
    ],
    notes: ['2 new findings accepted: Release 2.0 needs it.'],
  });
  expect(acceptAll(others, reason)).toEqual({ findings: others, notes: [] });
  expect(acceptAll(all, undefined)).toEqual({ findings: all, notes: [] });
});
