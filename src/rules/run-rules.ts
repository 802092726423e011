import { fellBackToHome } from '../site/lookalikes.js';
import type { Page } from '../site/page.js';
import type { Site } from '../site/site.js';
import type { Fact } from '../snapshot/facts.js';
import type { RuleOptions, Severity } from '../types/options.js';
import { AuditError, messageOf } from '../util/errors.js';
import type { RuleSet, Setting } from './rule-set.js';
import type { Context, Problem, Rule } from './rule.js';

/** A problem, with the rule that found it and the weight that the config gives it. */
export interface RuleFinding {
  readonly rule: Rule;
  /** Null for the whole site. */
  readonly path: string | null;
  readonly subject: string;
  readonly problem: Problem;
  readonly severity: Severity;
  /** Its severity with no regard to the baseline, which is what it costs in the score. */
  readonly plainSeverity: Severity;
}

export function canRun(rule: Rule, site: Site): boolean {
  return rule.needs?.every((facts) => site.has(facts)) ?? true;
}

/** Whether a rule looks at this page. */
export function appliesTo(
  { scope }: Pick<Rule, 'scope'>,
  page: Page<Fact>,
  site: Site<Fact>,
): boolean {
  if (!page.audited) return false;
  if (scope === 'url') return true;
  if (page.isOldSpelling) return false;
  return page.isHtml() && (scope !== 'content' || page.wanted) && !fellBackToHome(page, site);
}

/** The baseline's problems are only compared, and what would mend them is most of their size. */
function withoutRepair({ message, target, lost, unstable, fix, reads }: Problem): Problem {
  return { message, target, lost, unstable, fix, reads };
}

/** Runs every rule on one side. */
export function runRules(
  site: Site<Fact>,
  ruleSet: RuleSet,
  { repairs = true } = {},
): RuleFinding[] {
  const findings: RuleFinding[] = [];
  const pagesFor = (scope: Rule['scope']): Page<Fact>[] =>
    site.pages.filter((page) => appliesTo({ scope }, page, site));
  const pages = { url: pagesFor('url'), html: pagesFor('html'), content: pagesFor('content') };

  for (const rule of ruleSet.rules.filter((each) => canRun(each, site))) {
    const seen = new Set<string>();
    const budget = rule.budget && ruleSet.budgets[rule.budget];
    let page: Page | undefined;
    const report = (problem: Problem): void => {
      if (typeof problem.message !== 'string') throw new Error('a problem needs a message');
      const path = page?.path ?? problem.path ?? null;
      const { subject = '', target = '' } = problem;
      const { severity: configured } = ruleSet.setting(rule, path);
      const key = `${path}\n${subject}\n${subject && target}`;
      if (configured === 'off' || seen.has(key)) return;
      seen.add(key);
      const plainSeverity = configured ?? rule.severity;
      const severity = configured ?? (rule.escalates && problem.lost ? 'error' : rule.severity);
      const kept = repairs ? problem : withoutRepair(problem);
      findings.push({ rule, path, subject, problem: kept, severity, plainSeverity });
    };

    // `pages` holds for each scope only what its rules take.
    const checker = rule as { check(judged: Page | Site, context: Context<RuleOptions>): unknown };
    const run = (judged: Page | Site, { severity, options }: Setting): void => {
      if (page && severity === 'off') return;
      const result = checker.check(judged, { site, report, options, budget });
      if (result instanceof Promise) throw new Error('its check must not be async');
    };

    try {
      if (rule.scope === 'site') run(site, ruleSet.setting(rule, null));
      else for (page of pages[rule.scope]) run(page, ruleSet.setting(rule, page.path));
    } catch (error) {
      // A rule that crashed has not passed.
      throw new AuditError(
        `The rule ${rule.id} failed on ${page?.path ?? 'the site'}: ${messageOf(error)}.`,
        { cause: error },
      );
    }
  }
  return findings;
}
