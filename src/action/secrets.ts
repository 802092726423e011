import * as core from '@actions/core';

/** Masking a value such as `1` or `true` would hide it everywhere in the log and the outputs. */
const NOT_A_SECRET = /^(.{0,3}|true|false)$/i;

const secrets = new Set<string>();

export function mask(value: string): void {
  if (NOT_A_SECRET.test(value) || secrets.has(value)) return;
  secrets.add(value);
  core.setSecret(value);
}

export function maskHeaderValue(value: string): void {
  mask(value.trim());
  mask(value.trim().replace(/^(basic|bearer|token)\s+/i, ''));
}

/** Works on the raw input, so that a line too malformed to parse is hidden as well. */
export function maskHeaderLines(input: string): void {
  for (const line of input.split(/[\r\n]+/)) maskHeaderValue(line.slice(line.indexOf(':') + 1));
}

export function maskBasicAuth(credentials: string): void {
  mask(credentials);
  mask(credentials.slice(credentials.indexOf(':') + 1));
  mask(Buffer.from(credentials).toString('base64'));
}

export function maskWebhook(url: string): void {
  for (const line of url.split(/[\r\n]+/)) mask(line.trim());
}

/** Matches the secret as it is, and with its punctuation escaped for Markdown. */
function patternOf(secret: string): RegExp {
  return new RegExp(secret.replace(/[!-/:-@[-`{-~]/g, '\\\\?\\$&'), 'g');
}

/** The runner hides masked values in the log and the summary, but not in a comment. */
export function redact(text: string): string {
  return [...secrets]
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replace(patternOf(secret), '***'), text);
}
