import type { Options } from '../../types/options.js';
import type { Report } from '../../types/report.js';
import { formatFor, PAYLOADS } from './payloads.js';
import { postJson } from './post.js';

export interface Extras {
  /** The URL of the full report. */
  reportUrl?: string;
  /** Removes secrets from each string in the payload. */
  redact?: (text: string) => string;
}

/**
 * Notifies the webhook, if there is one, when the gate failed or the score dropped. It never
 * rejects. If the message was not delivered, it returns a warning.
 */
export async function notify(
  report: Report,
  { webhook, webhookFormat, timeout }: Pick<Options, 'webhook' | 'webhookFormat' | 'timeout'>,
  { reportUrl, redact = (text) => text }: Extras = {},
): Promise<string | undefined> {
  const dropped = report.baseline !== null && report.score < report.baseline.score;
  if (!webhook || (report.verdict === 'pass' && !dropped)) return undefined;
  const url = new URL(webhook);
  const body = JSON.stringify(
    PAYLOADS[webhookFormat ?? formatFor(url)](report, reportUrl),
    (_key, value: unknown) => (typeof value === 'string' ? redact(value) : value),
  );
  try {
    const status = await postJson(url, body, timeout);
    return status < 300 ? undefined : deliveryWarning(`it responded with ${status}`);
  } catch (error) {
    // The error's message may contain the webhook URL, which is a secret, so we do not use it.
    const { name, code } = error as NodeJS.ErrnoException;
    return deliveryWarning(
      name === 'TimeoutError'
        ? `no response in ${timeout} s`
        : `the request failed (${code ?? name})`,
    );
  }
}

function deliveryWarning(why: string): string {
  return `The webhook's message was not delivered: ${why}.`;
}
