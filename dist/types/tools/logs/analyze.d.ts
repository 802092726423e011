import type { LogReport } from './types.js';
export interface LogOptions {
    /** Paths or streams, plain or gzipped. */
    files: (string | AsyncIterable<Uint8Array | string>)[];
    /** A snapshot file, or an audit's output folder. */
    snapshot?: string;
    /** Only these bots. By default, all that are known. */
    bots?: string[];
    /** Low-value URLs by name, as globs. One of a built-in name replaces it, and `false` turns it off. */
    patterns?: Record<string, string | string[] | false>;
}
export declare function analyzeLogs(options: LogOptions): Promise<LogReport>;
