// Wording that the formats share. Backticks mark code, as in the report's own messages.

import { CATALOGUE } from '../rules/catalogue.js';
import type { Cause, ChangeValue, FindingState, Report } from '../types/report.js';
import { count, listOf } from '../util/words.js';

export { count };

/** Worst first. */
export const MARKS = { error: '🔴', warning: '🟡', notice: '🔵' };

/** A backtick would end the span early; in a URL, %60 is the same character. */
export function pathSpan(path: string): string {
  return `\`${path.replaceAll('`', '%60')}\``;
}

export function causesIn(report: Report, ...states: FindingState[]): Cause[] {
  return report.causes.filter(({ state }) => states.includes(state));
}

/** New causes that are more than advice. */
export function regressions(report: Report): Cause[] {
  return causesIn(report, 'new').filter(({ severity }) => severity !== 'notice');
}

export function advice(report: Report): Cause[] {
  return causesIn(report, 'new').filter(({ severity }) => severity === 'notice');
}

/** What this change brought, and the config or a label lets pass. */
export function accepted(report: Report): Cause[] {
  return causesIn(report, 'accepted').filter(({ preexisting }) => !preexisting);
}

/** What this change did not bring, worst first. */
export function existingCauses(report: Report): Cause[] {
  const rank = ({ severity }: Cause): number => Object.keys(MARKS).indexOf(severity);
  return report.causes
    .filter(
      ({ state, preexisting }) => preexisting ?? (state === 'existing' || state === 'inherited'),
    )
    .sort((a, b) => rank(a) - rank(b) || b.priority - a.priority);
}

/** "2 regressions · score 91 → 84" */
export function headline(report: Report): string {
  const { baseline, score, grade } = report;
  const moved = baseline && baseline.score !== score;
  return `${outcome(report)} · score ${moved ? `${baseline.score} → ${score}` : `${score} (${grade})`}`;
}

export function outcome(report: Report): string {
  const found = regressions(report).length;
  const failed = report.verdict === 'fail';
  if (found > 0) return `${failed ? '' : 'passed with '}${count(found, 'regression')}`;
  if (failed) return 'failed';
  if (report.stats.partial) return 'passed on a partial audit';
  const excused = accepted(report).filter(({ severity }) => severity !== 'notice').length;
  if (excused > 0) return `passed with ${count(excused, 'accepted regression')}`;
  return report.baseline ? 'no regressions' : 'passed';
}

/** "212 pages: 208 kept, 1 moved, 3 new". Undefined if nothing was compared. */
export function coverageLine({ baseline, coverage }: Report): string | undefined {
  // A report that an older release wrote has no coverage.
  if (!baseline || !coverage || coverage.baseline + coverage.added === 0) return undefined;
  const { kept, moved, retired, unverified, lost, added } = coverage;
  const parts = Object.entries({ kept, moved, retired, unverified, lost, new: added })
    .filter(([, pages]) => pages > 0)
    .map(([state, pages]) => `${pages.toLocaleString('en-US')} ${state}`);
  return `${count(coverage.baseline + added, 'page')}: ${parts.join(', ')}`;
}

/** "212 pages: 211 kept, 1 new", "2.1 s", "compared with `main` at `a1b2c3d`" */
export function runSummary(report: Report): string[] {
  const { stats, baseline } = report;
  const commit = baseline?.commit ? ` at ${pathSpan(baseline.commit.slice(0, 7))}` : '';
  const time = `${Math.max(stats.seconds, 0.1).toFixed(1)} s`;
  const pages = coverageLine(report);
  return [
    ...(pages ? [pages, time] : [`${count(stats.pages, 'page')} in ${time}`]),
    ...(stats.partial ? ['cut short'] : []),
    baseline
      ? `compared with ${pathSpan(baseline.source)}${commit}`
      : 'no baseline, so nothing was compared',
  ];
}

/** "212 pages, `/blog/**`", and what follows from the cause. */
export function whereOf({ pageCount, pattern, consequences, clicks }: Cause): string {
  const place =
    pattern === null ? 'whole site' : pathSpan(pattern) + (pattern === '/' ? ' (home page)' : '');
  const phraseOf = ({
    rule,
    pageCount: pages,
  }: Cause['consequences'][number]): string | undefined =>
    CATALOGUE.find(({ id }) => id === rule)?.asConsequence?.(pages);
  const effects = consequences.flatMap((each) => phraseOf(each) ?? []);
  const others = consequences
    .filter((each) => !phraseOf(each))
    .map(
      ({ rule, pageCount: pages }) =>
        `\`${rule}\`${pages > 0 && pages !== pageCount ? ` on ${count(pages, 'page')}` : ''}`,
    );
  if (others.length > 0) effects.push(`also ${listOf(others, 2)}`);
  if (clicks) effects.push(`${count(clicks, 'click')} at risk`);
  return [...(pageCount > 1 ? [count(pageCount, 'page')] : []), place, ...new Set(effects)].join(
    ', ',
  );
}

/** A few of the pages of a cause that has several, or an empty string. */
export function examplesOf({ examples, pageCount }: Cause): string {
  if (pageCount < 2 || examples.length === 0) return '';
  const rest = pageCount - examples.length;
  const more = rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '';
  return examples.map(pathSpan).join(', ') + more;
}

export function fixOf({ fix }: Pick<Cause, 'fix'>): string {
  return fix.source
    ? `${fix.text} (${pathSpan(`${fix.source.file}:${fix.source.line}`)})`
    : fix.text;
}

/** The fix, or for what is accepted, why it needs none. */
export function fixOrReason(cause: Cause): string {
  return cause.reason === undefined ? fixOf(cause) : `Accepted: ${cause.reason}`;
}

export function valueOf(value: ChangeValue): string {
  if (value === null) return '(none)';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === '' ? '(empty)' : String(value);
}

/** The notes that do not already stand beside the verdict. */
export function otherNotes({ notes, cautions }: Report): string[] {
  return notes.filter((note) => !cautions?.includes(note));
}

/** The reasons for failing, less the one that only counts what a list of the regressions shows. */
export function furtherReasons(report: Report): string[] {
  const listed = regressions(report).length > 0;
  return report.reasons.filter(
    (_, index) => !(listed && report.reasonKinds?.[index] === 'new-findings'),
  );
}
