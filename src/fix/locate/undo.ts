// Works out the edits that undo the harmful part of a file's diff, and keep the rest of it.

import { distance } from 'fastest-levenshtein';
import type { LineReplacement } from '../../types/report.js';
import { isMarkdown } from './file-kinds.js';
import type { Line, SourceFile } from './source-file.js';

/** A longer change is a rewrite, and its author must decide what to keep. */
const MAX_LINES = 40;
const VOID_TAG = /^(?:meta|link|img|br|hr|input|source|base|!doctype)$/i;
const NAME = /[A-Za-z_$][\w$]*/g;

/** Whole statements, tags or settings of one side of a block. */
type Unit = Line[];

/** How many brackets, tags and template blocks the lines leave open. */
function depthOf(lines: Line[]): number {
  const code = lines.map((line) => line.code).join('\n');
  const times = (pattern: RegExp, text = code): number => text.match(pattern)?.length ?? 0;
  const blocks =
    times(/\{[{%]-?\s*(?:range|if|with|for|unless)\b|\{#/g) - times(/\{[{%]-?\s*end|\{\/\w/g);
  const bare = code.replace(/(["'])(?:\\.|(?!\1).)*\1/g, '""').replaceAll('=>', '');
  let tags = 0;
  for (const [, slash, name = '', end] of bare.matchAll(
    /<(\/?)([A-Za-z][\w:.-]*)[^<>]*?(\/?>|$(?![^]))/g,
  ))
    tags += slash ? -1 : end === '/>' || (end && VOID_TAG.test(name)) ? 0 : 1;
  return blocks + tags + times(/[{[(]/g, bare) - times(/[}\])]/g, bare);
}

const indentOf = ({ text }: Line): number => text.search(/\S|$/);

function unitsOf(block: Line[], kind: Line['kind']): Unit[] {
  const units: Unit[] = [];
  for (const line of block.filter((each) => each.kind === kind)) {
    const unit = units.at(-1);
    const [first] = unit ?? [];
    const continues =
      unit &&
      first &&
      (depthOf(unit) > 0 ||
        !line.text.trim() ||
        (first.text.trim() && indentOf(line) > indentOf(first)));
    if (continues) unit.push(line);
    else units.push([line]);
  }
  return units;
}

/** What a unit starts with, such as a key or a tag's name. An edited unit keeps its start. */
function startOf([first]: Unit): string {
  const text = first?.text.replace(/^\s*(?:<!--|\{?\/\*|\{\{-? *\/\*|\/\/|#)\s*/, '') ?? '';
  const tag = /<\w+\s+(?:name|property|rel|type)=["']?[\w:+/-]+/.exec(text)?.[0];
  return (
    tag ??
    /^\W*(?:(?:export|const|let|var|import|async|function)\s+)*[\w:$-]*?[\w$](?![\w$-])/
      .exec(text)?.[0]
      .trim() ??
    text
  );
}

/** Whether one unit is the other after an edit: it wraps it, starts the same, or has most of its words. */
function isVersion(a: Unit, b: Unit): boolean {
  if (a[0]?.kind === b[0]?.kind) return false;
  const [first, second] = [a, b].map(
    (unit) => new Set(unit.flatMap(({ text }) => text.match(NAME) ?? [])),
  );
  const shared = [...(first ?? [])].filter((word) => second?.has(word)).length;
  const wraps = textOf(a).includes(textOf(b).trim()) || textOf(b).includes(textOf(a).trim());
  return (
    (wraps && shared > 0) ||
    startOf(a) === startOf(b) ||
    shared * 2 > Math.max(first?.size ?? 0, second?.size ?? 0)
  );
}

/** Of a new list or object, only the items with a culprit are removed, if it has others too. */
function guiltyItems(unit: Unit, isCulprit: (line: Line) => boolean): Line[] {
  const [first] = unit;
  if (first?.kind !== 'added' || isCulprit(first) || !/[:{[]\s*$/.test(first.code)) return unit;
  const items = unitsOf(
    unit.filter((line) => indentOf(line) > indentOf(first)),
    'added',
  );
  const guilty = items.filter((item) => item.some(isCulprit));
  return guilty.length > 0 && guilty.length < items.length ? guilty.flat() : unit;
}

/** The lines of a block to undo: the units with a culprit, and their versions on the other side. */
function select(block: Line[], culprits: Set<Line>, path: string): Line[] {
  const units = [...unitsOf(block, 'removed'), ...unitsOf(block, 'added')];
  if (path.endsWith('.json') || units.some((unit) => depthOf(unit) !== 0)) return block;
  const isCulprit = (line: Line): boolean => culprits.has(line);
  // If the harmful code replaced other code, removing it alone would leave a gap.
  const [old, replacement, third] = units;
  if (
    !third &&
    old?.[0]?.kind === 'removed' &&
    replacement?.[0]?.kind === 'added' &&
    replacement.some(isCulprit)
  )
    return block;
  return units
    .filter((unit) => unit.some(isCulprit))
    .flatMap((guilty) => {
      const versions = units.filter((unit) => isVersion(guilty, unit));
      // Several lines can start alike, as imports and tags do. Only the closest one is the same line.
      const [version] = versions.sort(
        (a, b) => distance(textOf(guilty), textOf(a)) - distance(textOf(guilty), textOf(b)),
      );
      return version ? [...guilty, ...version] : guiltyItems(guilty, isCulprit);
    });
}

function textOf(unit: Unit): string {
  return unit.map(({ text }) => text).join('\n');
}

/** The names that the lines import or declare. */
function declaredIn(lines: Line[]): string[] {
  return lines.flatMap(({ code }) => {
    const found =
      /\bimport\s+([^'"]+)\bfrom\b|\b(?:const|let|var|function)\s+(\{[^}]*\}|[\w$]+)|(\$\w+)\s*:=|\bassign\s+(\w+)/.exec(
        code,
      );
    return found?.slice(1).join(' ').match(NAME) ?? [];
  });
}

function namesIn(lines: Line[]): Set<string> {
  return new Set(lines.flatMap(({ code }) => code.match(NAME) ?? []));
}

function replacementOf(file: string, block: Line[], undone: Set<Line>): LineReplacement {
  const [first, last] = [block[0], block.at(-1)];
  const [above, below] = [first?.hunk[first.index - 1], last?.hunk[last.index + 1]];
  const added = block.filter(({ kind }) => kind === 'added');
  const restored = block.filter((line) => line.kind === 'removed' && undone.has(line));
  // The old lines take the place of the first new line that is undone, or else they come first.
  const at = Math.max(
    0,
    added.findIndex((line) => undone.has(line)),
  );
  const kept = (lines: Line[]): Line[] => lines.filter((line) => !undone.has(line));
  return {
    file,
    line: above ? above.line + 1 : (added[0]?.line ?? below?.line ?? 1),
    remove: added.map(({ text }) => text),
    insert: [...kept(added.slice(0, at)), ...restored, ...kept(added.slice(at))].map(
      ({ text }) => text,
    ),
    above: above?.text ?? null,
    below: below?.text ?? null,
  };
}

/**
 * The edits that undo `culprits`, with the declarations that they need and the brackets that match
 * theirs. The first edit has the first culprit. Undefined if the result might not build.
 */
export function undoLines(file: SourceFile, culprits: Line[]): LineReplacement[] | undefined {
  const undone = new Set<Line>();
  const undo = (lines: Line[]): void => {
    for (const block of file.blocks.filter((each) => each.some((line) => lines.includes(line))))
      for (const line of select(block, new Set(lines), file.path)) undone.add(line);
  };
  const side = (kind: Line['kind'], isUndone = true): Line[] =>
    file.blocks.flat().filter((line) => line.kind === kind && undone.has(line) === isUndone);
  const imbalance = (lines: Line[]): number =>
    depthOf(lines.filter(({ kind }) => kind === 'removed')) -
    depthOf(lines.filter(({ kind }) => kind === 'added'));

  undo(culprits);
  if (!isMarkdown(file.path)) {
    const open = imbalance([...undone]);
    const partners = file.blocks.filter(
      (block) =>
        open !== 0 && imbalance(block) === -open && !block.some((line) => undone.has(line)),
    );
    if (open !== 0 && partners.length !== 1) return undefined;
    for (const line of partners.flat()) undone.add(line);

    for (let size = 0; size < undone.size && undone.size <= MAX_LINES;) {
      size = undone.size;
      const [used, stillDeclared] = [namesIn(side('removed')), declaredIn(side('added', false))];
      const isNeeded = (name: string): boolean => used.has(name) && !stillDeclared.includes(name);
      undo(side('removed', false).filter((line) => declaredIn([line]).some(isNeeded)));
    }
    const [restored, stillUsed] = [declaredIn(side('removed')), namesIn(side('added', false))];
    if (declaredIn(side('added')).some((name) => stillUsed.has(name) && !restored.includes(name)))
      return undefined;
  }
  if (undone.size > MAX_LINES) return undefined;

  const blocks = file.blocks.filter((block) => block.some((line) => undone.has(line)));
  const isMain = (block: Line[]): number => Number(block.some((line) => line === culprits[0]));
  return blocks
    .sort((a, b) => isMain(b) - isMain(a))
    .map((block) => replacementOf(file.path, block, undone));
}
