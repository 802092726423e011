import { codeBlock, inline, literal, table } from './markdown-escape.js';
import * as say from './phrases.js';
import type { Cause, Change, Finding, Report } from './types.js';

/** A folded part of the comment, shown whole or not at all. */
export interface Section {
  title: string;
  markdown: string;
}

const MAX_ROWS = 25;
const MARKS = { error: '🔴', warning: '🟡', notice: '🔵' };

export function causeTable(noun: string, causes: Cause[]): string {
  const rows = causes.map((cause) => [
    MARKS[cause.severity],
    inline(cause.title),
    inline(say.whereOf(cause)),
    inline(say.fixOf(cause)),
  ]);
  return table([['', noun, 'Where', 'Fix'], ...rows]);
}

function findingTable(findings: Finding[]): string {
  const rows = findings.map(({ path, message }) => [
    path === null ? 'whole site' : inline(say.pathSpan(path)),
    inline(message),
  ]);
  return table([['Where', 'Finding'], ...rows]);
}

function changeTable(changes: Change[]): string {
  const rows = changes.map(({ path, field, before, after }) => [
    inline(say.pathSpan(path)),
    ...(field === 'page'
      ? [before === null ? 'page added' : 'page removed', '', '']
      : [field, say.valueOf(before), say.valueOf(after)].map(literal)),
  ]);
  return table([['Page', 'Change', 'Before', 'After'], ...rows]);
}

function fixes(causes: Cause[]): string {
  return causes
    .flatMap((cause) => {
      const examples = say.examplesOf(cause);
      const where = examples || say.whereOf(cause);
      return [
        `#### ${inline(cause.title)}`,
        inline(`\`${cause.rule}\` · ${where}`),
        inline(say.fixOf(cause)),
        ...(cause.fix.snippet ? [codeBlock(cause.fix.snippet) ?? 'See the full report.'] : []),
      ];
    })
    .join('\n\n');
}

function section<T>(name: string, items: T[], render: (shown: T[]) => string): Section[] {
  if (items.length === 0) return [];
  const title = `${name} (${items.length.toLocaleString('en-US')})`;
  const rest = items.length - MAX_ROWS;
  const more = rest > 0 ? `\n\n…and ${rest.toLocaleString('en-US')} more in the full report.` : '';
  const body = render(items.slice(0, MAX_ROWS)) + more;
  return [{ title, markdown: `<details><summary>${title}</summary>\n\n${body}\n\n</details>` }];
}

/** Most useful first. */
export function sectionsOf(report: Report): Section[] {
  const asTable = (causes: Cause[]): string => causeTable('Finding', causes);
  // The table above them has said all there is about the others.
  const detailed = [
    ...say.regressions(report).filter((c) => c.fix.snippet ?? say.examplesOf(c)),
    ...say.advice(report).filter((c) => c.fix.model),
  ];
  const standing = say.causesIn(report, 'existing', 'inherited');
  return [
    ...section('Suggested fixes', detailed, fixes),
    ...section('New advice', say.advice(report), asTable),
    ...section('Accepted', say.causesIn(report, 'accepted'), asTable),
    ...section('Fixed', report.fixed, findingTable),
    ...section('Changed', report.changes, changeTable),
    ...section('Not checked again', report.unverified, findingTable),
    ...section(report.baseline ? 'Already there' : 'Findings', standing, asTable),
    ...section('Notes', report.notes, bullets),
  ];
}

export function bullets(sentences: string[]): string {
  return sentences.map((sentence) => `- ${inline(sentence)}`).join('\n');
}
