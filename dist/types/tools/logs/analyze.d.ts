import type { LogReport } from './types.js';
export interface LogOptions {
    /** Paths or streams, plain or gzipped. */
    files: (string | AsyncIterable<Uint8Array | string>)[];
    /** A snapshot file, or an audit's output folder. */
    snapshot?: string;
    /** Count only these bots. The default is all known bots. */
    bots?: string[];
    /**
     * Globs for low-value URLs, by pattern name. Using the name of a built-in pattern replaces that
     * pattern, and `false` turns it off.
     */
    patterns?: Record<string, string | string[] | false>;
}
export declare function analyzeLogs(options: LogOptions): Promise<LogReport>;
