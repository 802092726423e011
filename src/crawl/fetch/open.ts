import type { Options } from '../../types/options.js';
import { DirectoryFetcher } from './directory.js';
import type { Fetcher } from './fetcher.js';
import { HttpFetcher } from './http.js';
import { secretHeadersOf } from './request-headers.js';

/** The secret headers are sent only to the origin of `entry`. */
export async function openFetcher(
  options: Options,
  entry: URL,
  signal?: AbortSignal,
): Promise<Fetcher> {
  if (options.directory) return DirectoryFetcher.open(options.directory);
  const { userAgent, timeout, retries } = options;
  return new HttpFetcher({
    secret: secretHeadersOf(options, entry),
    userAgent,
    timeout,
    retries,
    signal,
  });
}
