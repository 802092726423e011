import type { Options } from '../../config/types.js';
import { DirectorySource } from './directory.js';
import { HttpSource } from './http.js';
import { secretOf } from './request-headers.js';
import type { Source } from './source.js';

/** `entry` is on the one origin that may see the secret headers. */
export async function openSource(
  options: Options,
  entry: URL,
  signal?: AbortSignal,
): Promise<Source> {
  if (options.directory) return DirectorySource.open(options.directory);
  const { userAgent, timeout, retries } = options;
  return new HttpSource({ secret: secretOf(options, entry), userAgent, timeout, retries, signal });
}
