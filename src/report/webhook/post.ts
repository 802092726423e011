import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispatcher } from 'undici';
import { VERSION } from '../../util/version.js';

const MAX_WAIT_SECONDS = 10;

/**
 * Posts the body and returns the response status. So that nothing is posted twice, it follows no
 * redirect, and it retries only once, after a 429 response.
 */
export async function postJson(
  url: URL,
  body: string,
  timeout: number,
  shared?: Dispatcher,
): Promise<number> {
  const { EnvHttpProxyAgent, request } = await import('undici');
  const dispatcher = shared ?? new EnvHttpProxyAgent({ proxyTunnel: false });
  const login = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
  const headers = {
    'content-type': 'application/json',
    'user-agent': `crawlgate/${VERSION}`,
    ...((url.username || url.password) && { authorization: `Basic ${login}` }),
  };
  const post = (): ReturnType<typeof request<null>> => {
    const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
    return request(url, { method: 'POST', headers, body, dispatcher, signal });
  };
  try {
    const first = await post();
    await first.body.dump();
    const wait = Number(first.headers['retry-after'] ?? 1);
    if (first.statusCode !== 429 || !(wait <= MAX_WAIT_SECONDS)) return first.statusCode;
    await sleep(Math.max(wait, 0) * 1000);
    const second = await post();
    await second.body.dump();
    return second.statusCode;
  } finally {
    if (!shared) await dispatcher.destroy();
  }
}
