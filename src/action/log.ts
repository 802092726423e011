import * as core from '@actions/core';

export type Level = 'error' | 'warning' | 'notice';

/**
 * The runner obeys `::command::` at the start of a line and `##[command]` anywhere in one.
 * All that the Action prints passes through here, since most of it can quote a page.
 */
export function escapeCommands(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .replace(/^([\s\p{Cf}]*):(?=:)/gmu, '$1: ')
    .replaceAll('##[', '## [');
}

export function info(text: string): void {
  core.info(escapeCommands(text));
}

export function annotate(level: Level, text: string, where?: core.AnnotationProperties): void {
  core[level](escapeCommands(text), where);
}

export function warn(text: string): void {
  annotate('warning', text);
}

/** Warns, and hands the text back to be noted in the report as well. */
export function warned(text: string): string {
  warn(text);
  return text;
}

export function failStep(text: string): void {
  core.setFailed(escapeCommands(text));
}

/** Folds what `work` prints under one line of the log. */
export function group<T>(title: string, work: () => Promise<T>): Promise<T> {
  return core.group(escapeCommands(title), work);
}
