// The edits that scenarios are made of. Each returns the lines that it changed.

import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const lineCount = (text) => text.split('\n').length;

export const write = (file, text) => (folder) => {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text);
  return { file, from: 1, to: lineCount(String(text)) };
};

/** If whole lines are removed, the changed line is the one that takes their place. */
export const replace = (file, old, replacement) => (folder) => {
  const text = readFileSync(join(folder, file), 'utf8');
  const at = text.indexOf(old);
  if (at < 0) throw new Error(`${file} does not contain ${old}`);
  const edited = text.slice(0, at) + replacement + text.slice(at + old.length);
  writeFileSync(join(folder, file), edited);
  const from = Math.min(lineCount(text.slice(0, at)), lineCount(edited.trimEnd()));
  return { file, from, to: from + lineCount(replacement.trimEnd()) - 1 };
};

/** Adds lines above the line that starts with `next`. */
export const insert = (file, next, lines) => (folder) => {
  const { from } = replace(file, next, `${lines}\n${next}`)(folder);
  return { file, from, to: from + lineCount(lines) - 1 };
};

export const move = (file, to) => (folder) => {
  mkdirSync(dirname(join(folder, to)), { recursive: true });
  renameSync(join(folder, file), join(folder, to));
  return { file: to, from: 1, to: 1 };
};

export const remove = (file) => (folder) => {
  rmSync(join(folder, file));
  return { file, from: 1, to: 1 };
};

/** Makes a second edit that belongs with `edit`. It runs first, so that it moves no lines. */
export const along = (edit, other) => (folder) => {
  other(folder);
  return edit(folder);
};
