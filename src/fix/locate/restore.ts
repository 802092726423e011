import type { LineEdit } from './line-search.js';
import type { Line, SourceFile } from './source-file.js';

const WHOLE_TAG = /^\s*(?:<(?:meta|link)\b[^<]*>|<(title|h1)\b[^<]*<\/\1>)\s*$/i;
const WHOLE_SETTING = /^\s*["']?\w+["']?\s*[:=]\s*[^\s>|].*(?<![[{(]\s*)$/;

/** Returns the block of consecutive changed lines that contains this line. */
function blockOf({ hunk, index }: Line): Line[] {
  let [start, end] = [index, index];
  while (start > 0 && hunk[start - 1]?.kind !== 'kept') start--;
  while (end < hunk.length && hunk[end]?.kind !== 'kept') end++;
  return hunk.slice(start, end).filter(({ text }) => text.trim());
}

/**
 * Returns the edit that restores a removed line, if that is safe. It is safe if the line is a
 * complete tag or setting, and the code around it and any variables that it reads still exist.
 */
export function restoreLines(
  line: Line,
  file: SourceFile,
  hasTag: (code: string) => boolean,
): LineEdit | undefined {
  const isTag = WHOLE_TAG.test(line.text);
  if (!isTag && !WHOLE_SETTING.test(line.text)) return undefined;
  const isComputed = isTag
    ? /[{$]|<[%?]|\s:\w+=/.test(line.text)
    : /^\s+\w+\s*[:=]\s*[^\s"']/.test(line.text);
  if (isComputed && file.removed.some((each) => each !== line && !WHOLE_TAG.test(each.text)))
    return undefined;

  const block = blockOf(line);
  const next = line.hunk[line.index + 1];
  if (block.length === 2 && next?.kind === 'added' && hasTag(next.text))
    return { line: next.line, from: next.text, to: [line.text] };
  const onlyTagsRemoved = block.every(
    (each) => each === line || (each.kind === 'removed' && WHOLE_TAG.test(each.text)),
  );
  if (!onlyTagsRemoved) return undefined;

  const isKept = ({ kind }: Line): boolean => kind === 'kept';
  const below = line.hunk.slice(line.index).find(isKept);
  if (below) return { line: below.line, from: below.text, to: [line.text, below.text] };
  const above = line.hunk.slice(0, line.index).findLast(isKept);
  return above && { line: above.line, from: above.text, to: [above.text, line.text] };
}
