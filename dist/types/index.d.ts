import type { Options, RuleSetting, Severity } from './config/types.js';
import type { Report } from './report/types.js';
export { auditHtml, type PageAudit } from './audit-html.js';
export { AuditError } from './config/errors.js';
export type { Environment, FailOn, RuleSetting, Severity } from './config/types.js';
export { parseRobots, type Robots } from './crawl/robots.js';
export { defineRule, type Problem, type Rule } from './rules/rule.js';
export * from './tools/library.js';
export { testRule } from './testing/rule-tester.js';
export type { Cause, Change, Coverage, Finding, FindingState, Fix, Grade, PageState, PageSummary, PageVitals, Report, } from './report/types.js';
export interface AuditOptions extends Partial<Omit<Options, 'url' | 'rules'>> {
    /** One URL or several to start from. */
    url?: string | string[];
    /** By rule id: a severity, `off`, or a severity with options. */
    rules?: Record<string, Severity | 'off' | RuleSetting>;
    /** A config file, which the other options override. None is read unless it is named. */
    config?: string;
    /** A folder for the reports and the snapshot. Without it, nothing is written. */
    out?: string;
    /** Aborting it ends the audit with a partial report. */
    signal?: AbortSignal;
    onProgress?: (progress: {
        done: number;
        total: number;
        side: 'baseline' | 'site' | 'vitals';
    }) => void;
}
/**
 * Audits a site and compares it with the baseline, if one is given. A failed gate is a report whose
 * `verdict` is `fail`; the promise rejects, with an `AuditError`, only when no audit could be made.
 */
export declare function audit(options: AuditOptions): Promise<Report>;
