import { existsSync } from 'node:fs';
import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import { unknownKey } from '../util/hints.js';
import { OPTIONS, type OptionEntry } from './option-table.js';
import { looksLikeUrl, readUrl, relativeTo } from './targets.js';

/** Where some options were written. */
export interface OptionOrigin {
  /** What relative paths are relative to. */
  folder: string;
  /** The spelling to suggest. Both are accepted. */
  spelling: 'name' | 'key';
  /** Starts an error about the value at this path of keys, as in "The input fail-on". */
  describe(path: readonly PropertyKey[]): string;
}

/** Validates the options from one origin. Empty values count as not given. */
export function validateOptions(given: object, origin: OptionOrigin): Partial<Options> {
  const layer: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(given) as [string, unknown][]) {
    const refuse = (message: string, path: PropertyKey[] = []): never => {
      throw new AuditError(`${origin.describe([written, ...path])} ${message}`);
    };
    const option = OPTIONS.find(({ key, name }) => written === key || written === name);
    if (!option) {
      const known = OPTIONS.map((each) => each[origin.spelling]);
      return refuse(unknownKey(written, known));
    }
    if (value === undefined || value === null || value === '') continue;
    if (option.key in layer) refuse(`sets ${option.name} a second time.`);

    const { data, error } = option.schema.safeParse(value);
    const issue = error?.issues[0];
    if (issue) {
      const stray = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
      refuse(issue.message, [...issue.path, ...stray]);
    }
    layer[option.key] = typeof data === 'string' ? locate(data, option, origin, refuse) : data;
  }
  return layer;
}

function locate(
  value: string,
  { location, keywords }: OptionEntry,
  { folder }: OptionOrigin,
  refuse: (message: string) => never,
): string {
  if (!location || keywords?.includes(value)) return value;
  const path = relativeTo(folder, value);
  if (location === 'path' || !looksLikeUrl(value) || existsSync(path)) return path;
  const url = readUrl(value);
  return typeof url === 'string' ? refuse(url) : url.href;
}

/** `rules.title-long.severity`, without the positions in lists. */
export function dotted(path: readonly PropertyKey[]): string {
  return path.filter((key) => typeof key === 'string').join('.');
}
