// Groups located findings by the part of the diff that caused them, and finds the repair for each.

import type { Change, ComparedFinding } from '../../compare/states.js';
import type { Site } from '../../site/site.js';
import type { Topic } from '../../types/topic.js';
import { groupBy } from '../../util/collections.js';
import type { Match } from './line-search.js';
import type { Line } from './source-file.js';
import { topicOf } from './topics.js';
import { undoLines } from './undo.js';

/** With these topics, a line that was only added is harmful in itself, so it can be removed. */
const HARM_BY_ADDING: Topic[] = ['indexing', 'robots', 'sitemap', 'rendering', 'page'];

interface Located {
  finding: ComparedFinding;
  match: Match;
}

export function changesOf(located: Located[], site: Site): Map<ComparedFinding, Change> {
  const changes = new Map<ComparedFinding, Change>();
  const isUndoable = ({ finding }: Located): boolean =>
    topicOf(finding) !== undefined &&
    finding.severity !== 'notice' &&
    (finding.path === null || site.page(finding.path)?.before?.html !== undefined);
  const blocks = new Map<Line, Line[] | undefined>();
  const blockOf = ({ match: { file, line } }: Located): Line[] | undefined => {
    if (!blocks.has(line))
      blocks.set(
        line,
        file.blocks.find((block) => block.includes(line)),
      );
    return blocks.get(line);
  };
  for (const group of groupBy(located.filter(isUndoable), blockOf).values()) {
    const change = undoOf(group);
    // Without one edit that fixes them all, findings on different lines have different causes.
    const isOneCause =
      change.repair ?? group.every(({ match }) => match.line === group[0]?.match.line);
    if (isOneCause) for (const { finding } of group) changes.set(finding, change);
  }
  for (const { finding, match } of located) {
    const correction = !changes.get(finding)?.repair && correctionOf(match);
    if (correction) changes.set(finding, { repair: correction });
  }
  return changes;
}

function undoOf(group: Located[]): Change {
  const reason = group.find(({ match }) => match.reason)?.match.reason;
  const culprits = [...new Set(group.flatMap(({ match }) => match.culprits ?? [match.line]))];
  const edits = group[0] && undoLines(group[0].match.file, culprits);
  const restores = edits?.some(({ insert, remove }) =>
    insert.some((line) => !remove.includes(line)),
  );
  const mayOnlyRemove =
    reason ??
    group.some(({ finding }) => HARM_BY_ADDING.some((topic) => topic === topicOf(finding)));
  // A page that moved is meant to stay at its new URL. Its fix is a redirect.
  const hasMoved = group.some(({ finding }) => finding.problem.redirect);
  return {
    reason,
    repair: edits && (restores || mayOnlyRemove) && !hasMoved ? { kind: 'undo', edits } : undefined,
  };
}

function correctionOf({ file, line, edit }: Match): Change['repair'] {
  if (line.kind !== 'added' || edit?.to.length !== 1 || edit.line !== line.line) return undefined;
  const textAt = (number: number): string | null =>
    line.hunk.find((each) => each.kind !== 'removed' && each.line === number)?.text ?? null;
  const place = {
    file: file.path,
    line: line.line,
    above: textAt(line.line - 1),
    below: textAt(line.line + 1),
  };
  return { kind: 'correct', edits: [{ ...place, remove: [edit.from], insert: edit.to }] };
}
