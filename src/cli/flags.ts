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
 * Adds a flag for each audit option, or for those in `keys`. None is given a default, which would
 * hide the config file's; `shown` has the command's own defaults, for its help.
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
    // The other commands have few enough flags for one list.
    if (!keys) option.helpGroup(FLAG_GROUPS[entry.group ?? 'common']);
    command.addOption(entry.repeats ? option.argParser(collect) : option);
  }
  return command;
}

/** The raw values of the flags that were typed, by option. */
export function typedFlags(command: Command): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const { key, flag } of FLAGGED) {
    const attribute = new Option(flag).attributeName();
    if (command.getOptionValueSource(attribute) === 'cli') {
      values[key] = command.getOptionValue(attribute);
    }
  }
  return values;
}

/** The typed flags, checked, and the targets. */
export async function flagsAndTargets(
  command: Command,
  named: string[],
): Promise<{ values: Record<string, unknown>; targets: string[] }> {
  const values = typedFlags(command);
  const { render } = values;
  // `--render` needs no value, so a target may follow it.
  const isTarget = typeof render === 'string' && (/[./:]/.test(render) || existsSync(render));
  if (isTarget) values.render = true;
  // Flags are checked first: the value of an unquoted header would be named as a stray target.
  await resolveOptions({ from: 'flags', values, config: false });
  return { values, targets: isTarget ? [render, ...named] : named };
}
