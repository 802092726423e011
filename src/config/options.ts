import type { Options } from '../types/options.js';
import { findConfig, type ConfigText } from './config-file.js';
import { OPTIONS } from './option-table.js';
import { dotted, validateOptions, type OptionOrigin } from './validate-options.js';

export interface OptionSources {
  /** Where `values` came from. Errors use this to name an option the way the user wrote it. */
  from: 'flags' | 'inputs' | 'library';
  /**
   * Keys can be kebab-case or camelCase. Values can be typed or raw text. An empty string counts as
   * not set.
   */
  values: object;
  /**
   * The config file's path or content, or false to use no config file. By default, crawlgate looks
   * for one in the working directory.
   */
  config?: string | ConfigText | false;
  /** A command's own defaults, which replace those of the option table. */
  defaults?: Partial<Options>;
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

/** Combines the options. Flags and inputs override the config file, which overrides defaults. */
export async function resolveOptions(sources: OptionSources): Promise<Options> {
  const { from, values, config, defaults } = sources;
  const given = validateOptions(values, ORIGINS[from]);
  const file = typeof config === 'object' || config === false ? config : await findConfig(config);
  const configured = file ? (await import('./parse-config.js')).parseConfig(file) : {};

  // The two options in each pair are alternatives, so setting one overrides both in the config.
  if (given.url?.length || given.directory) configured.url = configured.directory = undefined;
  if (given.sitemap || given.file) configured.sitemap = configured.file = undefined;
  return merge(configured, given, defaults);
}

export function defaultOptions(): Options {
  return merge({}, {});
}

function merge(
  configured: Partial<Options>,
  given: Partial<Options>,
  defaults: Partial<Options> = {},
): Options {
  const entries = OPTIONS.map(({ key, merges, default: fallback }) => [
    key,
    merges
      ? { ...(configured[key] as object), ...(given[key] as object) }
      : (given[key] ?? configured[key] ?? defaults[key] ?? structuredClone(fallback)),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Options;
}

/**
 * The baseline values `auto` and `none` exist for the Action. Elsewhere both mean "no baseline", so
 * the same config file works everywhere.
 */
export function withoutBaselineKeyword(options: Options): Options {
  const isKeyword = options.baseline === 'auto' || options.baseline === 'none';
  return isKeyword ? { ...options, baseline: undefined } : options;
}
