import { Command, Option } from 'commander';
import { resolveOptions } from '../../config/options.js';
import { loadRules } from '../../rules/custom.js';
import { describeExample, ruleSummary, severityOf } from '../../rules/describe.js';
import type { Rule } from '../../rules/rule.js';
import { groupBy } from '../../util/collections.js';
import { AuditError } from '../../util/errors.js';
import { didYouMean, quote } from '../../util/hints.js';

interface Flags {
  config?: string;
  format: 'text' | 'json';
}

function withFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', 'the output format')
        .choices(['text', 'json'])
        .default('text'),
    )
    .option('--config <file>', 'the config file to load custom rules from');
}

export function rulesCommand(): Command {
  return withFlags(new Command('rules').description('list every rule')).action(
    async (flags: Flags) => {
      const rules = await loadAllRules(flags);
      print(flags, rules.map(dataOf), listing(rules));
    },
  );
}

export function explainCommand(): Command {
  const command = new Command('explain')
    .description('explain why a rule matters and how to fix its findings')
    .argument('<rule>', 'a rule id');
  return withFlags(command).action(async (id: string, flags: Flags) => {
    const rules = await loadAllRules(flags);
    const rule = rules.find((each) => each.id === id);
    const hint = didYouMean(
      id,
      rules.map((each) => each.id),
      '; crawlgate rules lists them.',
    );
    if (!rule) throw new AuditError(`The rule ${quote(id)} is unknown${hint}`);
    print(flags, dataOf(rule), explanation(rule));
  });
}

async function loadAllRules({ config }: Flags): Promise<readonly Rule[]> {
  return loadRules((await resolveOptions({ from: 'flags', values: {}, config })).customRules);
}

function print({ format }: Flags, data: unknown, text: string): void {
  process.stdout.write(`${format === 'json' ? JSON.stringify(data, null, 2) : text}\n`);
}

function dataOf({
  id,
  category,
  severity,
  escalates,
  impact,
  effort,
  title,
  why,
  source,
  fix,
  options,
}: Rule): object {
  return {
    id,
    category,
    severity,
    escalates: escalates === true,
    impact,
    effort,
    title,
    why,
    source,
    fix,
    options: options ?? {},
  };
}

function listing(rules: readonly Rule[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  const sections = Array.from(
    groupBy(rules, ({ category }) => category),
    ([category, members]) =>
      [
        category,
        ...members.map(
          (rule) => `  ${rule.id.padEnd(width)}  ${severityOf(rule).padEnd(8)}  ${rule.title}`,
        ),
      ].join('\n'),
  );
  return [
    ...sections,
    '↑ becomes an error if the page has lost something that it had in the baseline. Run "crawlgate explain <rule>" for more.',
  ].join('\n\n');
}

function explanation(rule: Rule): string {
  const examples = (['fail', 'pass'] as const).flatMap((kind) =>
    rule.examples[kind].map((example) =>
      [
        `${kind === 'fail' ? 'Fails' : 'Passes'}: ${example.name}`,
        ...describeExample(example).map((line) => `    ${line}`),
      ].join('\n'),
    ),
  );
  const parts = [
    `${rule.id}: ${rule.title}\n${ruleSummary(rule).join(' · ')}`,
    `Why: ${rule.why}\nSource: ${rule.source}`,
    `Fix: ${rule.fix}`,
  ];
  return [...parts, ...examples].join('\n\n');
}
