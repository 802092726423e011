import type { Options, Severity } from '../../config/types.js';
import type { Grade } from '../../report/types.js';
import { type RequestOptions } from '../options.js';
export interface VersusOptions extends Omit<RequestOptions, 'headers' | 'basicAuth'>, Partial<Pick<Options, 'maxPages' | 'maxTime' | 'render' | 'browser'>> {
    /** Two sites or more. */
    url: string[];
}
export interface SampledSite {
    url: string;
    pages: number;
    score: number;
    grade: Grade;
    categories: Record<string, number>;
    /** Its errors and warnings, worst first. `pages` is 0 for a fault of the whole site. */
    faults: {
        rule: string;
        title: string;
        severity: Severity;
        pages: number;
    }[];
    /** The time ran out before the sample was whole. */
    partial: boolean;
}
export interface VersusReport {
    /** In the order given. A site that could not be sampled has only `url` and `error`. */
    sites: (SampledSite | {
        url: string;
        error: string;
    })[];
}
export declare function compareSites(options: VersusOptions): Promise<VersusReport>;
export declare function runVersus(options: Options, signal?: AbortSignal): Promise<VersusReport>;
