// Shortens lists of changes and findings to one row per edit.

import { routePattern } from '../compare/patterns.js';
import type { Change, Finding } from '../types/report.js';
import { groupBy } from '../util/collections.js';
import * as phrases from './phrases.js';

/** This many similar rows, or more, are merged into one row. */
const MIN_SIMILAR_ROWS = 3;
/** This many different edits of one field, or more, are too many to read and share one row. */
const MIN_EDITS_TO_MERGE = 11;
const MAIN_FOLDER_SHARE = 0.8;

export interface ChangeGroup {
  /** "`/a`", or "212 pages, `/blog/**`" */
  where: string;
  /** For example "title" or "description removed". For whole pages, "added" or "removed". */
  what: string;
  /** The values before and after. If they differ between pages, these are the first page's. */
  values?: [string, string];
}

export interface FindingGroup {
  where: string;
  message: string;
}

export function groupChanges(changes: Change[]): ChangeGroup[] {
  return [...groupBy(changes, kindOf).values()]
    .flatMap((ofKind) => {
      const edits = [...groupBy(ofKind, editOf).values()];
      const rare = edits.filter(({ length }) => length < MIN_SIMILAR_ROWS).flat();
      const shared = edits.filter(({ length }) => length >= MIN_SIMILAR_ROWS);
      return [
        ...shared,
        ...(rare.length >= MIN_EDITS_TO_MERGE ? [rare] : rare.map((each) => [each])),
      ];
    })
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => (group[0] ? changeGroup(group[0], group) : []));
}

export function groupFindings(findings: Finding[]): FindingGroup[] {
  // Findings that differ only in their subject may have the same message. Show it only once.
  const distinct = new Map(findings.map((each) => [`${each.path} ${each.message}`, each]));
  return [...groupBy(distinct.values(), ({ rule }) => rule).values()]
    .flatMap((ofRule) =>
      ofRule.length >= MIN_SIMILAR_ROWS ? [ofRule] : ofRule.map((each) => [each]),
    )
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [first = '', ...others] = new Set(group.map(({ message }) => message));
      const more =
        others.length > 0 ? `, and ${others.length.toLocaleString('en-US')} like it` : '';
      return { where: placeOf(group), message: first + more };
    });
}

function kindOf({ field, before, after }: Change): string {
  if (before === null) return `${field} added`;
  return after === null ? `${field} removed` : field;
}

/**
 * Identifies an edit by the words that it removed and added, so that a new suffix on every title
 * counts as one edit.
 */
function editOf({ before, after }: Change): string {
  if (before === null || after === null) return '';
  const wordsBefore = String(before).split(/([\s/])/);
  const wordsAfter = String(after).split(/([\s/])/);
  const only = (words: string[], others: Set<string>): string[] =>
    words.filter((word) => word.trim() && !others.has(word));
  return JSON.stringify([
    only(wordsBefore, new Set(wordsAfter)),
    only(wordsAfter, new Set(wordsBefore)),
  ]);
}

function changeGroup(first: Change, group: Change[]): ChangeGroup {
  const where = placeOf(group);
  if (first.field === 'page') return { where, what: first.before === null ? 'added' : 'removed' };
  const varies = group.some(
    ({ before, after }) => before !== first.before || after !== first.after,
  );
  return {
    where,
    what: kindOf(first) + (varies ? `, as on ${phrases.pathSpan(first.path)}` : ''),
    values: [phrases.valueOf(first.before), phrases.valueOf(first.after)],
  };
}

function placeOf(items: { path: string | null }[]): string {
  const paths = [...new Set(items.flatMap(({ path }) => path ?? []))];
  if (paths.length === 0) return 'whole site';
  if (paths.length === 1) return phrases.pathSpan(routePattern(paths));
  // Use the folder that has most of the pages. Otherwise one or two pages in other folders would
  // widen the pattern to the whole site, which does not help the reader.
  const folders = [...groupBy(paths, (path) => path.split('/')[1]).values()];
  const most = folders.find(({ length }) => length >= paths.length * MAIN_FOLDER_SHARE) ?? paths;
  const mostly = most.length < paths.length ? 'mostly ' : '';
  return `${phrases.count(paths.length, 'page')}, ${mostly}${phrases.pathSpan(routePattern(most))}`;
}
