import type { Options } from '../config/types.js';
import { code, count, listOf } from '../config/words.js';
import { canRun, judge } from '../rules/judge.js';
import { withNotFoundOf } from '../snapshot/not-found.js';
import { Site } from '../rules/model/site.js';
import { vitalsNotes } from '../rules/model/vitals.js';
import type { RuleBook } from '../rules/settings.js';
import type { Fact } from '../snapshot/facts.js';
import { scopeTest } from '../snapshot/scope.js';
import type { Snapshot } from '../snapshot/types.js';
import { readAcceptance } from './accept.js';
import { withoutPreviewBlocks } from './host-blocks.js';
import { oneErrorPerLoss } from './ledger.js';
import { inLikeView } from './like-views.js';
import { scoreSite } from './score.js';
import { compare, type Comparison } from './states.js';

/** Both sides, judged by the same rules and config, and compared. */
export interface Assessment extends Pick<Comparison, 'findings' | 'fixed' | 'unverified'> {
  site: Site<Fact>;
  /** The baseline's score, without the findings that the config accepts. */
  earlierScore: number | undefined;
  notes: string[];
}

export function assess(
  snapshot: Snapshot,
  stored: Snapshot | undefined,
  book: RuleBook,
  options: Options,
  redirectMap?: Site['redirectMap'],
): Assessment {
  const viewed = stored && inLikeView(stored, snapshot);
  const { current, baseline, notes } = withoutPreviewBlocks(
    snapshot,
    viewed?.baseline,
    options.previewBlocks,
  );
  const before =
    baseline &&
    new Site<Fact>(withNotFoundOf(baseline, current), {
      within: scopeOfRun(current),
      time: current.time,
    });
  const site = new Site<Fact>(current, { before, redirectMap });
  const earlier = before ? judge(before, book, { repairs: false }) : [];
  const comparison = compare(site, judge(site, book), earlier);

  const acceptance = readAcceptance(options.accept, snapshot.time);
  for (const finding of comparison.findings) {
    const reason = acceptance.reasonFor(finding);
    if (reason === undefined) continue;
    finding.reason = reason;
    if (finding.state !== 'new') finding.preexisting = true;
    finding.state = 'accepted';
  }
  const counted = earlier.filter((judgement) => acceptance.reasonFor(judgement) === undefined);
  return {
    ...comparison,
    findings: oneErrorPerLoss(comparison.findings, site, book),
    site,
    earlierScore: before && scoreSite(before, counted, []).site,
    notes: [
      ...(viewed?.notes ?? []),
      ...notes,
      ...comparisonNotes(site, comparison, book),
      ...acceptance.notes,
    ],
  };
}

/** The baseline is held to today's scope, so that narrowing it removes no page. */
function scopeOfRun({ scope, resources }: Snapshot): (path: string) => boolean {
  const audited = new Set(resources.filter((each) => each.audited).map(({ path }) => path));
  const inScope = scopeTest(scope);
  return (path) => audited.has(path) || (scope.mode === 'crawl' && inScope(path));
}

function comparisonNotes(
  site: Site<Fact>,
  { uncompared, unmatched }: Comparison,
  book: RuleBook,
): string[] {
  const ids = (rules: Iterable<{ id: string }>): string =>
    listOf(
      Array.from(rules, ({ id }) => code(id)),
      6,
    );
  const notes: string[] = [];
  if (!site.before) notes.push('There is no baseline, so nothing was compared.');
  const silent = book.rules.filter((rule) => rule.needs?.includes('graph') && !canRun(rule, site));
  if (silent.length > 0 && site.snapshot.scope.mode === 'crawl') {
    notes.push(`Part of the site was not crawled, so ${ids(silent)} stayed silent.`);
  }
  const dropped = site.before?.outOfScope.filter(({ indexable }) => indexable) ?? [];
  if (dropped[0] && site.outcomes.size > 0 && site.snapshot.scope.mode === 'crawl') {
    notes.push(
      `This run’s scope leaves out ${count(dropped.length, 'search page')} of the baseline, such as ${code(dropped[0].path)}.`,
    );
  }
  notes.push(...vitalsNotes(site));
  if (uncompared.size > 0) {
    notes.push(
      `${ids(uncompared)} could not be compared: the baseline lacks the facts, or is of another kind of host.`,
    );
  }
  if (unmatched.size > 0) {
    notes.push(
      `The baseline did not audit ${count(unmatched.size, 'page')}, such as ${code([...unmatched][0] ?? '')}, so their findings count as existing.`,
    );
  }
  return notes;
}
