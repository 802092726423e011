import { Option, type Command } from 'commander';
import { OPTIONS, type OptionEntry } from '../config/option-table.js';

const FLAGGED = OPTIONS.flatMap((entry) => (entry.flag ? [{ ...entry, flag: entry.flag }] : []));

function helpOf({ description, repeats, default: fallback }: OptionEntry): string {
  if (repeats) return `${description} (repeatable)`;
  const isShown = typeof fallback === 'number' || typeof fallback === 'string';
  return isShown ? `${description} (default: ${fallback})` : description;
}

/** Adds a flag for each audit option. None has a default, which would hide the config file's. */
export function addOptionFlags(command: Command): Command {
  for (const entry of FLAGGED) {
    const option = new Option(entry.flag, helpOf(entry));
    if (entry.repeats) option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    command.addOption(option);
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
