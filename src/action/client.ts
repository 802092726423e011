import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { messageOf } from '../util/errors.js';
import { VERSION } from '../util/version.js';
import * as log from './log.js';

export type Client = ReturnType<typeof getOctokit>;

/** An hourly limit can be most of an hour from its reset, which no check should sit through. */
const MAX_WAIT_SECONDS = 90;
const MAX_RETRIES = 2;

function shouldWait(seconds: number, _request: unknown, _client: unknown, tries: number): boolean {
  if (seconds > MAX_WAIT_SECONDS || tries >= MAX_RETRIES) return false;
  log.info(`GitHub's rate limit was reached. Trying again in ${seconds} s.`);
  return true;
}

/** The plugin spaces writes by seconds, for bulk clients. A run makes four at most. */
const UNPACED = { key: () => ({ schedule: () => Promise.resolve() }) } as never;

export function createClient(token: string): Client {
  return getOctokit(
    token,
    {
      userAgent: `crawlgate/${VERSION}`,
      // 403 and 429 are left to the throttling plugin, which knows how long to wait.
      retry: {
        retries: MAX_RETRIES,
        retryAfterBaseValue: 250,
        doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451],
      },
      throttle: {
        onRateLimit: shouldWait,
        onSecondaryRateLimit: shouldWait,
        write: UNPACED,
        notifications: UNPACED,
      },
    },
    retry,
    throttling,
  );
}

export function statusOf(error: unknown): number | undefined {
  const status = (error as { status?: unknown } | null | undefined)?.status;
  return typeof status === 'number' ? status : undefined;
}

export function isDenied(error: unknown): boolean {
  return statusOf(error) === 403 && /not accessible by/i.test(messageOf(error));
}

/** Why a call failed, as the end of a sentence. `permission` is the one that the call needs. */
export function explain(error: unknown, permission: string): string {
  if (isDenied(error)) {
    return `the token lacks a permission. Add \`${permission}\` to the job's \`permissions\`.`;
  }
  if (statusOf(error) === 401) return 'GitHub did not accept `github-token`.';
  return `${messageOf(error).replace(/\.?( - https:\S+)?$/, '')}.`;
}

/** For calls that the audit can do without. `loss` starts the warning, should they fail. */
export async function orWarn<T>(
  loss: string,
  permission: string,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    log.warn(`${loss}: ${explain(error, permission)}`);
    return undefined;
  }
}
