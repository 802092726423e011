import { resolveOptions } from '../config/options.js';
import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';

/** How a tool's requests are made. */
export type RequestOptions = Partial<
  Pick<Options, 'headers' | 'basicAuth' | 'userAgent' | 'concurrency' | 'timeout' | 'retries'>
> & { signal?: AbortSignal };

export function assertObject(options: unknown, usage: string): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new AuditError(`${usage} takes an object of options.`);
}

/** Checks a tool's options as those of an audit are checked, and fills in the defaults. */
export function checkOptions(values: object, config?: string): Promise<Options> {
  return resolveOptions({ from: 'library', values, config: config || false });
}
