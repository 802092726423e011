import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { messageOf } from '../util/errors.js';
import { VERSION } from '../util/version.js';
import * as log from './log.js';

export type Client = ReturnType<typeof getOctokit>;

/** An hourly rate limit can take up to an hour to reset, which is too long for a check to wait. */
const MAX_WAIT_SECONDS = 90;
const MAX_RETRIES = 2;

function shouldWait(seconds: number, _request: unknown, _client: unknown, tries: number): boolean {
  if (seconds > MAX_WAIT_SECONDS || tries >= MAX_RETRIES) return false;
  log.info(`GitHub's rate limit was reached. Trying again in ${seconds} s.`);
  return true;
}

/**
 * Turns off the throttling plugin's delay of seconds between writes. The delay is meant for clients
 * that write a lot, and a run makes only a few writes.
 */
const NO_DELAY = { key: () => ({ schedule: () => Promise.resolve() }) } as never;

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
        write: NO_DELAY,
        notifications: NO_DELAY,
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

/**
 * Explains why an API call failed, as the end of a sentence. `permission` is the permission that
 * the call needs.
 */
export function explainApiError(error: unknown, permission: string): string {
  if (isDenied(error)) {
    return `the token lacks a permission. Add \`${permission}\` to the job's \`permissions\`.`;
  }
  if (statusOf(error) === 401) return 'GitHub did not accept `github-token`.';
  return `${messageOf(error).replace(/\.?( - https:\S+)?$/, '')}.`;
}

/**
 * Runs an API call that the audit does not depend on. If the call fails, this logs a warning that
 * starts with `warningPrefix`, and returns undefined.
 */
export async function orWarn<T>(
  warningPrefix: string,
  permission: string,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    log.warn(`${warningPrefix}: ${explainApiError(error, permission)}`);
    return undefined;
  }
}
