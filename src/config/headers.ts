// Header values are secrets. Error messages in this file must never quote a value, or a line that
// could contain one.

import * as z from 'zod';
import { lines } from './values.js';

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
const SET_BY_CLIENT = /^(?:connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/;

export const headerValue: z.ZodType<string> = z
  .string('must be text; put it in quotes.')
  .trim()
  .min(1, 'is empty; is its secret set?')
  .regex(VALUE, 'contains a character that is not allowed in a header.');

export const basicAuth: z.ZodType<string> = z
  .string('must be text; put it in quotes.')
  .regex(/^(?!:$)[^:]*:/, 'must be "user:password"; is its secret set?');

interface Entry {
  name: string;
  value: unknown;
  path: PropertyKey[];
}

function entriesOf(given: unknown): Entry[] {
  if (typeof given === 'object' && given !== null && !Array.isArray(given)) {
    return Object.entries(given).map(([name, value]: [string, unknown]) => ({
      name,
      value,
      // In YAML such as `{ token }`, a key with no value may be the secret itself.
      path: NAME.test(name) && value !== null ? [name] : [],
    }));
  }
  const items: unknown[] = Array.isArray(given) ? given : [given];
  return items.flatMap((item) => {
    // In YAML, an unquoted `- Name: value` is a mapping.
    if (typeof item === 'object' && item !== null) return entriesOf(item);
    return lines(String(item)).map((line) => {
      const colon = line.indexOf(':');
      const name = line.slice(0, Math.max(colon, 0)).trim();
      return { name, value: line.slice(colon + 1), path: NAME.test(name) ? [name] : [] };
    });
  });
}

/** Converts a mapping or `Name: value` lines to a mapping with lower-case header names. */
export const headers: z.ZodType<Record<string, string>> = z
  .unknown()
  .transform((given, context) => {
    const result = new Map<string, string>();
    entriesOf(given).forEach(({ name, value, path }, index) => {
      const reject = (message: string): void => context.addIssue({ code: 'custom', message, path });
      if (path.length === 0)
        return reject(`must be written as "Name: value", but entry ${index + 1} is not.`);
      if (SET_BY_CLIENT.test(name.toLowerCase())) return reject('cannot be set.');
      const parsed = headerValue.safeParse(value ?? '');
      if (parsed.success) result.set(name.toLowerCase(), parsed.data);
      else reject(parsed.error.issues[0]?.message ?? 'is invalid.');
    });
    return Object.fromEntries(result);
  });
