import type { Options } from '../types/options.js';
import { findConfig, type ConfigText } from './config-file.js';
import { OPTIONS } from './option-table.js';
import { dotted, validateOptions, type OptionOrigin } from './validate-options.js';

export interface OptionSources {
  /** Which front gave `values`, so that errors name them as the user wrote them. */
  from: 'flags' | 'inputs' | 'library';
  /** By kebab-case or camelCase name, typed or as raw text. An empty string is not given. */
  values: object;
  /** A path, the text itself, or false for none. By default, the working directory's file. */
  config?: string | ConfigText | false;
}

function flagOf(key: PropertyKey | undefined): string {
  const option = OPTIONS.find((each) => each.key === key || each.name === key);
  return option?.flag?.split(' ')[0] ?? String(key);
}

const ORIGINS: Record<OptionSources['from'], OptionOrigin> = {
  flags: {
    folder: '.',
    spelling: 'name',
    describe: ([key, ...rest]) => `${flagOf(key)} ${dotted(rest)}`.trim(),
  },
  inputs: { folder: '.', spelling: 'name', describe: (path) => `The input ${dotted(path)}` },
  library: { folder: '.', spelling: 'key', describe: (path) => `The option ${dotted(path)}` },
};

/** Defaults, overridden by the config file, overridden by flags or inputs. */
export async function resolveOptions({ from, values, config }: OptionSources): Promise<Options> {
  const given = validateOptions(values, ORIGINS[from]);
  const file = typeof config === 'object' || config === false ? config : await findConfig(config);
  const configured = file ? (await import('./parse-config.js')).parseConfig(file) : {};

  // Each pair is two ways to say one thing, so giving either replaces both.
  if (given.url?.length || given.directory) configured.url = configured.directory = undefined;
  if (given.sitemap || given.file) configured.sitemap = configured.file = undefined;
  return merge(configured, given);
}

export function defaultOptions(): Options {
  return merge({}, {});
}

function merge(configured: Partial<Options>, given: Partial<Options>): Options {
  const entries = OPTIONS.map(({ key, merges, default: fallback }) => [
    key,
    merges
      ? { ...(configured[key] as object), ...(given[key] as object) }
      : (given[key] ?? configured[key] ?? structuredClone(fallback)),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

/** `auto` and `none` are the Action's. Elsewhere both mean no baseline, so one config serves all. */
export function withoutBaselineKeyword(options: Options): Options {
  const isKeyword = options.baseline === 'auto' || options.baseline === 'none';
  return isKeyword ? { ...options, baseline: undefined } : options;
}
