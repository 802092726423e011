import { CATALOGUE } from '../rules/catalogue.js';
import type { Example } from '../rules/example.js';
import type { Rule } from '../rules/rule.js';
import type { Finding } from '../types/report.js';
import { messageOf } from '../util/errors.js';
import { auditExample } from './audit-example.js';

/**
 * Runs a rule's examples together with all the built-in rules. Rejects with an error that lists
 * every problem with the rule.
 */
export async function testRule(rule: Rule): Promise<void> {
  const problems = checkMetadata(rule);
  for (const kind of ['pass', 'fail'] as const) {
    for (const example of rule.examples[kind]) {
      const found = await checkExample(rule, example, kind).catch((error: unknown) => [
        messageOf(error),
      ]);
      problems.push(...found.map((problem) => `${kind} "${example.name}": ${problem}`));
    }
  }
  if (problems.length > 0) throw new Error(`${rule.id}:\n- ${problems.join('\n- ')}`);
}

function unmet(requirements: Record<string, boolean>): string[] {
  return Object.keys(requirements).filter((requirement) => !requirements[requirement]);
}

function checkMetadata({
  id,
  title,
  why,
  fix,
  source,
  impact,
  effort,
  escalates,
  examples,
}: Rule): string[] {
  const all = [...examples.pass, ...examples.fail];
  const distinct = (key: (example: Example) => string): boolean =>
    new Set(all.map(key)).size === all.length;
  return unmet({
    'the id must be lower-case words joined by hyphens': /^[a-z\d]+(?:[-/][a-z\d]+)*$/.test(id),
    'the title must have no final period': /[^.]$/.test(title),
    'why and fix must be sentences': why.endsWith('.') && fix.endsWith('.'),
    'the source must be a URL': URL.canParse(source),
    'impact and effort must be whole numbers from 1 to 10': [impact, effort].every(
      (n) => Number.isInteger(n) && n >= 1 && n <= 10,
    ),
    'it needs a passing and a failing example':
      examples.pass.length > 0 && examples.fail.length > 0,
    'it escalates, so it needs an example that is an error':
      !escalates || examples.fail.some(({ severity }) => severity === 'error'),
    'examples must have different names': distinct(({ name }) => name),
    'examples must differ': distinct(({ site, before, options, url }) =>
      JSON.stringify([site, before, options, url]),
    ),
  });
}

async function checkExample(
  rule: Rule,
  example: Example,
  kind: 'pass' | 'fail',
): Promise<string[]> {
  const rules = [...CATALOGUE.filter(({ id }) => id !== rule.id), rule];
  const settings = {
    externalLinks: rule.needs?.includes('external') === true,
    rules: { [rule.id]: { options: example.options } },
  };
  const { findings } = await auditExample(example, settings, rules);
  const own = findings.filter((finding) => finding.rule === rule.id);
  const others = new Set(
    findings
      .filter(
        (each) =>
          each.rule !== rule.id &&
          each.severity !== 'notice' &&
          (!example.before || each.state === 'new'),
      )
      .map((each) => each.rule),
  );
  const expected = example.also ?? [];
  const problems = [
    ...[...others]
      .filter((id) => !expected.includes(id))
      .map((id) => `${id} fired too; one problem should give one finding`),
    ...expected
      .filter((id) => !others.has(id))
      .map((id) => `${id} is listed under also, and did not fire`),
  ];
  if (kind === 'pass')
    return [...problems, ...own.map(({ path, message }) => `it fired on ${path}: ${message}`)];

  const again = await auditExample({ ...example, before: example.site }, settings, rules);
  const isUnstable = [
    ...again.findings.filter(({ state }) => state === 'new'),
    ...again.fixed,
  ].some((each) => each.rule === rule.id);
  if (isUnstable && !rule.alwaysNew)
    problems.push('the site compared with itself gives a new or fixed finding');
  return [...problems, ...(own[0] ? checkFinding(own[0], rule, example) : ['it did not fire'])];
}

function checkFinding(
  { message, severity, state, subject, fix }: Finding,
  rule: Rule,
  example: Example,
): string[] {
  const wanted = example.severity ?? rule.severity;
  const prose = `${message} ${fix.text}`.replace(/`[^`]*`|“[^”]*”/g, '');
  return unmet({
    [`the message "${message}" must contain "${example.message}"`]: message.includes(
      example.message ?? '',
    ),
    [`the severity must be ${wanted}, not ${severity}`]: severity === wanted,
    [`the state must be new, not ${state}`]: !example.before || state === 'new',
    'the message must have no final period': !message.endsWith('.'),
    'the message or fix has an unfilled value or a stray backtick':
      !/undefined|\bnull\b|NaN|\[object |`/.test(prose),
    'the fix must be a sentence': fix.text.endsWith('.'),
    'the subject must not contain the site’s host': !subject.includes('//example.com'),
  });
}
