import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as z from 'zod';
import { choice, mustBe, text, wholeNumber } from '../config/values.js';
import { AuditError, messageOf } from '../util/errors.js';
import { CATALOGUE } from './catalogue.js';
import type { Rule } from './rule.js';

const customRuleSchema = z.looseObject(
  {
    id: text,
    category: text,
    severity: choice(['error', 'warning', 'notice']),
    scope: choice(['content', 'html', 'url', 'site']),
    check: z.custom((value) => typeof value === 'function', mustBe('a function')),
    title: text,
    fix: text,
    // A custom rule does not need the documentation that a built-in rule has.
    why: text.default(''),
    source: text.default(''),
    impact: wholeNumber(1, 10).default(5),
    effort: wholeNumber(1, 10).default(3),
    examples: z
      .object({ pass: z.array(z.unknown()), fail: z.array(z.unknown()) })
      .default({ pass: [], fail: [] }),
  },
  mustBe('an object'),
);

/** Returns the built-in rules plus the default export (one rule or a list) of the user's module. */
export async function loadRules(path: string | undefined): Promise<readonly Rule[]> {
  if (path === undefined) return CATALOGUE;
  const rules = [...CATALOGUE];
  for (const [index, given] of [await defaultExport(path)].flat().entries()) {
    const { data, error } = customRuleSchema.safeParse(given);
    if (error) {
      const [issue] = error.issues;
      throw new AuditError(
        `In ${path}, rule ${index + 1}${issue?.path.length ? `'s ${issue.path.join('.')}` : ''} ${issue?.message}`,
      );
    }
    if (rules.some(({ id }) => id === data.id))
      throw new AuditError(`In ${path}, the rule id ${data.id} is taken.`);
    rules.push(data as unknown as Rule);
  }
  return rules;
}

async function defaultExport(path: string): Promise<unknown> {
  if (!existsSync(path)) {
    throw new AuditError(
      `The custom rules ${path} do not exist; in a workflow, check the repository out first.`,
    );
  }
  let module: { default?: unknown };
  try {
    module = (await import(/* webpackIgnore: true */ pathToFileURL(path).href)) as typeof module;
  } catch (error) {
    throw new AuditError(`The custom rules ${path} could not be loaded: ${messageOf(error)}`, {
      cause: error,
    });
  }
  if (module.default === undefined)
    throw new AuditError(`${path} must export a rule or a list of rules by default.`);
  return module.default;
}
