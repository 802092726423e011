import type { Options } from '../../config/types.js';
import { DirectorySource } from './directory.js';
import type { Source } from './source.js';

/** `entry` is on the one origin that may see the secret headers. */
export async function openSource(
  options: Options,
  entry: URL,
  signal?: AbortSignal,
): Promise<Source> {
  if (options.directory) return DirectorySource.open(options.directory);
  const { HttpSource } = await import('./http.js');
  const { basicAuth, userAgent, timeout, retries } = options;
  const headers = { ...options.headers };
  if (basicAuth) headers.authorization ??= `Basic ${Buffer.from(basicAuth).toString('base64')}`;
  return new HttpSource({
    secret: { origin: entry.origin, headers },
    userAgent,
    timeout,
    retries,
    signal,
  });
}
