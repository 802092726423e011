import type { Rule } from '../rules/rule.js';
/** Runs a rule's examples beside the whole catalogue. Rejects with all that is wrong with it. */
export declare function testRule(rule: Rule): Promise<void>;
