import type { Options } from '../../config/types.js';
import { type RequestOptions } from '../options.js';
import { type RedirectReport } from './types.js';
export interface RedirectOptions extends RequestOptions {
    url?: string | string[];
    /** A URL list, or with a second column, a redirect map. */
    file?: string;
    /** What the list's paths lie under. By default, the origin of the first URL. */
    siteUrl?: string;
}
export declare function checkRedirects(options: RedirectOptions): Promise<RedirectReport>;
export declare function runRedirects(options: Options, signal?: AbortSignal): Promise<RedirectReport>;
