import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { FLAG_GROUPS, OPTIONS, type OptionEntry } from '../config/option-table.js';
import { resolveOptions } from '../config/options.js';
import type { Options } from '../types/options.js';

const FLAGGED = OPTIONS.flatMap((entry) => (entry.flag ? [{ ...entry, flag: entry.flag }] : []));

function helpOf({ description, repeats }: OptionEntry, fallback: unknown): string {
  if (repeats) return `${description} (repeatable)`;
  const isShown = typeof fallback === 'number' || typeof fallback === 'string';
  return isShown ? `${description} (default: ${fallback})` : description;
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/**
 * Adds a flag for each audit option, or only for the options in `keys`. The flags have no commander
 * default, because it would override the config file. `shown` contains the command's own defaults,
 * which are only displayed in the help.
 */
export function addOptionFlags(
  command: Command,
  keys?: readonly (keyof Options)[],
  shown: Partial<Options> = {},
): Command {
  const entries = keys
    ? FLAGGED.filter(({ key }) => keys.includes(key))
    : Object.keys(FLAG_GROUPS).flatMap((name) =>
        FLAGGED.filter(({ group = 'common' }) => group === name),
      );
  for (const entry of entries) {
    const option = new Option(entry.flag, helpOf(entry, shown[entry.key] ?? entry.default));
    // Only `audit` has enough flags to need headings in its help.
    if (!keys) option.helpGroup(FLAG_GROUPS[entry.group ?? 'common']);
    command.addOption(entry.repeats ? option.argParser(collect) : option);
  }
  return command;
}

/** The raw values of the flags that the user passed on the command line, by option key. */
export function passedFlags(command: Command): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const { key, flag } of FLAGGED) {
    const attribute = new Option(flag).attributeName();
    if (command.getOptionValueSource(attribute) === 'cli') {
      values[key] = command.getOptionValue(attribute);
    }
  }
  return values;
}

/** Validates the flags that the user passed, and returns them with the targets to audit. */
export async function flagsAndTargets(
  command: Command,
  named: string[],
): Promise<{ values: Record<string, unknown>; targets: string[] }> {
  const values = passedFlags(command);
  const { render } = values;
  // The value of `--render` is optional, so the argument after it may be a target.
  const isTarget = typeof render === 'string' && (/[./:]/.test(render) || existsSync(render));
  if (isTarget) values.render = true;
  // Validate the flags before the targets. The shell splits an unquoted header, and an error about
  // an unknown target would then print the header's secret value.
  await resolveOptions({ from: 'flags', values, config: false });
  return { values, targets: isTarget ? [render, ...named] : named };
}
