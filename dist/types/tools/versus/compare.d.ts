import type { Options, Severity } from '../../types/options.js';
import type { Grade } from '../../types/report.js';
import { type RequestOptions } from '../options.js';
export interface VersusOptions extends Omit<RequestOptions, 'headers' | 'basicAuth'>, Partial<Pick<Options, 'maxPages' | 'maxTime' | 'render' | 'browser'>> {
    /** The URLs of two or more sites. */
    url: string[];
}
export interface SampledSite {
    url: string;
    pages: number;
    score: number;
    grade: Grade;
    categories: Record<string, number>;
    /** The site's errors and warnings, worst first. `pages` is 0 for a site-wide problem. */
    faults: {
        rule: string;
        title: string;
        severity: Severity;
        pages: number;
    }[];
    /** The time limit was reached before the sample was complete. */
    partial: boolean;
}
export interface VersusReport {
    /** The sites, in input order. A site that could not be sampled has only `url` and `error`. */
    sites: (SampledSite | {
        url: string;
        error: string;
    })[];
}
export declare function compareSites(options: VersusOptions): Promise<VersusReport>;
export declare function runVersus(options: Options, signal?: AbortSignal): Promise<VersusReport>;
