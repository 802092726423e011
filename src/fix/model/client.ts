// Loaded only when a model is asked, so that the client library costs other runs nothing.

import OpenAI, { APIError } from 'openai';
import { EnvHttpProxyAgent, fetch } from 'undici';

/** Room for a batch's answers, and for the reasoning that some models count with them. */
const MAX_TOKENS = 4096;

export interface Endpoint {
  model: string;
  url: string;
  key: string | undefined;
  /** In seconds. */
  timeout: number;
}

/** The reply's text, or why there is none. A server's own words can quote the key, so none are kept. */
export async function ask(
  { model, url, key, timeout }: Endpoint,
  instructions: string,
  prompt: string,
  stop?: AbortSignal,
): Promise<{ reply: string } | { failure: string }> {
  const dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false });
  // The library adds headers from OPENAI_* variables, which are not meant for this endpoint.
  const headers = {
    'content-type': 'application/json',
    ...(key && { authorization: `Bearer ${key}` }),
  };
  const send = (target: string, init: object): Promise<unknown> =>
    fetch(target, { ...init, headers, dispatcher, redirect: 'manual' });
  const deadline = AbortSignal.timeout(Math.ceil(timeout * 1000));
  try {
    const client = new OpenAI({
      baseURL: url,
      apiKey: 'set with the headers',
      fetch: send as typeof globalThis.fetch,
      maxRetries: 0,
      logLevel: 'off',
    });
    const { choices } = await client.chat.completions.create(
      {
        model,
        max_completion_tokens: MAX_TOKENS,
        messages: [
          { role: 'system', content: instructions },
          { role: 'user', content: prompt },
        ],
      },
      { signal: stop ? AbortSignal.any([stop, deadline]) : deadline },
    );
    return { reply: String(choices[0]?.message.content) };
  } catch (error) {
    if (deadline.aborted) return { failure: `gave no answer within ${timeout} s` };
    if (stop?.aborted) return { failure: 'had not answered when the run was stopped' };
    if (!(error instanceof APIError)) return { failure: 'gave a reply that could not be read' };
    return {
      failure: error.status ? `answered with status ${error.status}` : 'could not be reached',
    };
  } finally {
    await dispatcher.destroy();
  }
}
