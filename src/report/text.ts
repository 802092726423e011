import picocolors from 'picocolors';
import * as say from './phrases.js';
import { oneLine, printable, spansOf } from './plain.js';
import type { Cause, Report } from './types.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const MAX_CAUSES = 50;
const MAX_LISTED = 10;
const MAX_LINE = 600;
const SEVERITY_COLORS = { error: 'red', warning: 'yellow', notice: 'blue' } as const;
const INDENT = ' '.repeat(11);

/** The report for a terminal or a log. */
export function renderText(report: Report, { color = false }: { color?: boolean } = {}): string {
  const colors = picocolors.createColors(color);
  const show = (text: string): string => inline(text, colors);
  const section = (title: string, items: string[], max = MAX_LISTED): string[] => {
    if (items.length === 0) return [];
    const rest = items.length > max ? [colors.dim(`  … and ${items.length - max} more`)] : [];
    const heading = colors.bold(`${title} (${items.length})`);
    return [[heading, ...items.slice(0, max), ...rest].join('\n').trimEnd()];
  };
  const inFull = (cause: Cause): string => `${causeInFull(cause, colors)}\n`;
  const inBrief = (cause: Cause): string =>
    `${causeLine(cause, colors)} · ${show(say.whereOf(cause))}`;
  const finding = ({ path, message }: Report['fixed'][number]): string =>
    `  - ${show(`${path === null ? 'whole site' : say.pathSpan(path)}: ${message}`)}`;
  const standing = say.causesIn(report, 'existing', 'inherited');

  const passed = report.verdict === 'pass';
  const verdict = `${passed ? '✔' : '✖'} crawlgate: ${say.headline(report)}`;
  const blocks = [
    ...section('Regressions', say.regressions(report).map(inFull), MAX_CAUSES),
    ...section('New advice', say.advice(report).map(inBrief)),
    ...section('Accepted', say.causesIn(report, 'accepted').map(inBrief)),
    ...(report.baseline
      ? section('Already there', standing.map(inBrief))
      : section('Findings', standing.map(inFull), MAX_CAUSES)),
    ...section('Fixed', report.fixed.map(finding)),
    ...section('Not checked again', report.unverified.map(finding)),
    ...section(
      'Changed',
      report.changes.map((change) => `  - ${show(changeLine(change))}`),
    ),
    ...section(
      'Notes',
      report.notes.map((note) => `  - ${show(note)}`),
      Infinity,
    ),
    [
      colors.bold(passed ? colors.green(verdict) : colors.red(verdict)),
      ...report.reasons.map((reason) => `  - ${show(reason)}`),
      `  ${say.runFacts(report).map(show).join(' · ')}`,
    ].join('\n'),
  ];
  // CI systems obey `##[command]` anywhere in a line of their log.
  return `${blocks.join('\n\n').replaceAll('##[', '## [')}\n`;
}

function inline(text: string, colors: Colors): string {
  return spansOf(oneLine(text, MAX_LINE))
    .map((span) => (span.isCode ? colors.cyan(span.text) : span.text))
    .join('');
}

function changeLine({ path, field, before, after }: Report['changes'][number]): string {
  const page = say.pathSpan(path);
  if (field === 'page') return `${page} was ${before === null ? 'added' : 'removed'}`;
  const [was, is] = [before, after].map((value) => oneLine(say.valueOf(value), 60));
  return `${page} ${field}: ${was} → ${is}`;
}

function causeLine({ severity, title, rule }: Cause, colors: Colors): string {
  const label = colors[SEVERITY_COLORS[severity]](severity.padEnd(8));
  return `  ${label} ${inline(title, colors)} ${colors.dim(`[${oneLine(rule)}]`)}`;
}

function causeInFull(cause: Cause, colors: Colors): string {
  const examples = say.examplesOf(cause);
  const snippet = cause.fix.snippet ? printable(cause.fix.snippet).trimEnd().split('\n') : [];
  const details = [
    `${colors.dim('where')} ${inline(say.whereOf(cause), colors)}`,
    ...(examples ? [`${colors.dim('pages')} ${inline(examples, colors)}`] : []),
    `${colors.dim('fix  ')} ${inline(say.fixOf(cause), colors)}`,
    ...snippet.map((line) => `${colors.dim('    │')} ${colors.green(line)}`),
  ];
  return [causeLine(cause, colors), ...details.map((line) => INDENT + line)].join('\n');
}
