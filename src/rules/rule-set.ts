import type { Options, RuleOptions, RuleSetting, Severity } from '../types/options.js';
import { pathMatcher, type PathTest } from '../url/globs.js';
import { AuditError } from '../util/errors.js';
import { didYouMean, unknownKey } from '../util/hints.js';
import type { Rule } from './rule.js';

type Configured = Pick<Options, 'rules' | 'overrides' | 'accept' | 'minCategoryScore' | 'budgets'>;

export interface Setting {
  /** Set only if the config gives a severity. It also applies where the rule would escalate. */
  severity?: Severity | 'off';
  options: RuleOptions;
}

/** The active rules, and the configured setting of each rule for each path. */
export class RuleSet {
  readonly rules: readonly Rule[];
  readonly budgets: Options['budgets'];
  readonly #general = new Map<string, Setting>();
  readonly #byPath: { applies: PathTest; rules: Record<string, RuleSetting> }[];

  constructor(rules: readonly Rule[], config: Configured) {
    checkNames(rules, config);
    this.rules = rules;
    this.budgets = config.budgets;
    this.#byPath = config.overrides.map(({ path, rules = {} }) => ({
      applies: pathMatcher(path),
      rules,
    }));
    for (const rule of rules) {
      this.#general.set(rule.id, merge({ options: rule.options ?? {} }, config.rules[rule.id]));
    }
  }

  /** Later overrides win. */
  setting({ id }: Rule, path: string | null): Setting {
    let setting = this.#general.get(id) ?? { options: {} };
    for (const { applies, rules } of this.#byPath) {
      if (path !== null && rules[id] && applies(path)) setting = merge(setting, rules[id]);
    }
    return setting;
  }
}

function merge(base: Setting, given: RuleSetting | undefined): Setting {
  return {
    severity: given?.severity ?? base.severity,
    options: { ...base.options, ...given?.options },
  };
}

function checkNames(rules: readonly Rule[], config: Configured): void {
  const ruleNamed = (id: string, where: string): Rule => {
    const rule = rules.find((each) => each.id === id);
    if (rule) return rule;
    const hint = didYouMean(
      id,
      rules.map((each) => each.id),
      '; crawlgate rules lists them.',
    );
    throw new AuditError(`The rule "${id}" under ${where} is unknown${hint}`);
  };
  for (const settings of [
    config.rules,
    ...config.overrides.map((override) => override.rules ?? {}),
  ]) {
    for (const [id, { options = {} }] of Object.entries(settings))
      checkOptions(ruleNamed(id, 'rules'), options);
  }
  for (const { rule } of config.accept) ruleNamed(rule, 'accept');

  const categories = [...new Set(rules.map(({ category }) => category))];
  const unknownCategory = Object.keys(config.minCategoryScore ?? {}).find(
    (name) => !categories.includes(name),
  );
  if (unknownCategory)
    throw new AuditError(
      `The category "${unknownCategory}" ${unknownKey(unknownCategory, categories)}`,
    );
}

function checkOptions({ id, options: defaults = {} }: Rule, given: RuleOptions): void {
  const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);
  const names = Object.keys(defaults);
  for (const [name, value] of Object.entries(given)) {
    if (names.length === 0) throw new AuditError(`The rule ${id} takes no options.`);
    if (!names.includes(name))
      throw new AuditError(`The option "${name}" of ${id} ${unknownKey(name, names)}`);
    const kind = kindOf(defaults[name]);
    if (kindOf(value) !== kind)
      throw new AuditError(`The option ${name} of ${id} must be a ${kind}.`);
  }
}
