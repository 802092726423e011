import type { Options } from '../config/types.js';
/** How a tool's requests are made. */
export type RequestOptions = Partial<Pick<Options, 'headers' | 'basicAuth' | 'userAgent' | 'concurrency' | 'timeout' | 'retries'>> & {
    signal?: AbortSignal;
};
export declare function assertObject(options: unknown, usage: string): void;
/** Checks a tool's options as those of an audit are checked, and fills in the defaults. */
export declare function checkOptions(values: object, config?: string): Promise<Options>;
