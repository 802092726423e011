import type { Rule } from '../rules/rule.js';
/**
 * Runs a rule's examples together with all the built-in rules. Rejects with an error that lists
 * every problem with the rule.
 */
export declare function testRule(rule: Rule): Promise<void>;
