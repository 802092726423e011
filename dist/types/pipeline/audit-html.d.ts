import type { Finding, PageSummary } from '../types/report.js';
export interface PageAudit extends PageSummary {
    url: string;
    findings: Finding[];
}
export interface PageOptions {
    /** Where the page is served. */
    url: string;
    /** The response's headers, for its charset, X-Robots-Tag and Link. */
    headers?: Record<string, string | string[] | undefined>;
}
/** Audits one page without any I/O. It checks only the rules that need no other URL. */
export declare function auditHtml(html: string | Uint8Array, page: PageOptions): PageAudit;
