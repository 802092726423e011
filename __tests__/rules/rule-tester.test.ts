import { expect, test } from 'vitest';
import { defineRule, type Rule } from '../../src/rules/rule.js';
import { testRule } from '../../src/testing/rule-tester.js';

const validRule = defineRule({
  id: 'title-shouts',
  category: 'metadata',
  severity: 'warning',
  title: 'Title shouts',
  why: 'It reads badly.',
  source: 'https://example.com/style',
  fix: 'Calm it down.',
  impact: 1,
  effort: 1,
  scope: 'content',
  check(page, { report }) {
    if (page.title === 'BUY') report({ message: 'Title shouts' });
  },
  examples: {
    pass: [{ name: 'calm', site: {} }],
    fail: [{ name: 'loud', site: { '/': { title: 'BUY' } } }],
  },
});

test('a valid rule passes', async () => {
  await expect(testRule(validRule)).resolves.toBeUndefined();
});

type Check = Extract<Rule, { scope: 'content' | 'html' }>['check'];
const checking = (check: Check) => ({ check });
let runs = 0;

test.each([
  ['it did not fire', checking(() => {})],
  ['it fired on /', checking((_, { report }) => report({ message: 'Always' }))],
  [
    'unfilled value',
    checking(
      (page, { report }) =>
        page.title === 'BUY' && report({ message: `Is ${page.html.generator}` }),
    ),
  ],
  [
    'compared with itself',
    checking(
      (page, { report }) =>
        page.title === 'BUY' && report({ message: 'Loud', subject: String(runs++) }),
    ),
  ],
  ['not extensible', checking((page) => page.html.titles.push({ text: '', place: 'head' }))],
  ['needs a passing and a failing example', { examples: { ...validRule.examples, pass: [] } }],
  [
    'examples must differ',
    {
      examples: {
        ...validRule.examples,
        pass: [
          { name: 'a', site: {} },
          { name: 'b', site: {} },
        ],
      },
    },
  ],
  [
    'h1-missing fired too',
    { examples: { ...validRule.examples, pass: [{ name: 'a', site: { '/': { h1: null } } }] } },
  ],
  ['needs an example that is an error', { escalates: true }],
  ['from 1 to 10', { impact: 11 }],
])('refuses a rule with: %s', async (fault, change) => {
  await expect(testRule({ ...validRule, ...change } as Rule)).rejects.toThrow(fault);
});
