import * as z from 'zod';
import type { RuleSetting } from '../types/options.js';
import { unknownKey } from '../util/hints.js';
import { choice, mustBe } from './values.js';

const severity = z.preprocess(
  // YAML 1.1 tools rewrite `off` as false.
  (value) => (value === false ? 'off' : value),
  choice(['error', 'warning', 'notice', 'off']),
);

const optionValue = z.union(
  [z.number(), z.string(), z.boolean(), z.array(z.string())],
  mustBe('a number, text, true, false or a list of text'),
);

const shape = {
  severity: severity.optional(),
  options: z.record(z.string(), optionValue, mustBe('a mapping')).optional(),
};

const setting = z.preprocess(
  (value) => (typeof value === 'object' && value !== null ? value : { severity: value }),
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? unknownKey(issue.keys[0] ?? '', Object.keys(shape))
        : mustBe('a severity, off or a mapping').error(issue),
  }),
);

/** Checks only the structure of the settings. `RuleSet` checks the rule ids and their options. */
export const ruleSettings: z.ZodType<Record<string, RuleSetting>> = z.record(
  z.string(),
  setting,
  mustBe('a mapping from rule ids to settings'),
);
