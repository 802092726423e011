import { buildLedger, type Ledger } from '../compare/ledger.js';
import { protectionCautions } from '../compare/protection.js';
import { byText, groupBy } from '../config/collections.js';
import type { Options } from '../config/types.js';
import { VERSION } from '../config/version.js';
import { count } from '../config/words.js';
import type { Fact } from '../snapshot/facts.js';
import type { Cause, Finding, FindingState, PageSummary, Report } from './types.js';
import { canRun, type Judgement } from '../rules/judge.js';
import type { Page } from '../rules/model/page.js';
import type { Site } from '../rules/model/site.js';
import type { RuleBook } from '../rules/settings.js';
import type { Assessment } from '../compare/assess.js';
import { clustersOf, type Cluster } from '../compare/causes.js';
import { canonicalOf, changesOf } from '../compare/changes.js';
import { gate } from '../compare/gate.js';
import { reachOf } from '../compare/reach.js';
import { clicksOn, type Clicks, type Traffic } from '../compare/traffic.js';
import type { Project } from '../config/project.js';
import { Fixer } from '../fix/fixes.js';
import { styleOf } from '../fix/style.js';
import { gradeOf, scoreSite, type Scores } from '../compare/score.js';
import { historyOf } from './history.js';
import { previewsOf } from './previews.js';
import { vitalsOf } from './vitals.js';

const EXAMPLES = 3;
const SEVERITIES = ['error', 'warning', 'notice'];

/** What the report says of the run itself. */
export interface RunFacts {
  baselineSource: string;
  stats: Omit<Report['stats'], 'pages'>;
  notes: string[];
  cautions?: string[];
  /** A signal stopped the run before it had read the whole site. */
  interrupted?: boolean;
  project?: Project;
  traffic?: Traffic;
}

/** Scores the assessment, puts it through the gate, and states it all as plain data. */
export function buildReport(
  assessment: Assessment,
  book: RuleBook,
  options: Options,
  run: RunFacts,
): Report {
  const { site, findings, earlierScore } = assessment;
  const { snapshot, before } = site;
  const categories = [
    ...new Set(book.rules.filter((rule) => canRun(rule, site)).map(({ category }) => category)),
  ];
  const counted = findings.filter(({ state }) => state !== 'accepted');
  const scores = scoreSite(site, counted, categories);
  // What production has too is not this change's doing, so it is no part of the drop.
  const own = counted.filter(({ drifted }) => !drifted);
  const ownScore = own.length < counted.length ? scoreSite(site, own, []).site : scores.site;
  const drop = earlierScore === undefined ? undefined : earlierScore - ownScore;
  const reasons = gate({ findings, scores, drop, interrupted: run.interrupted }, options);
  const ledger = buildLedger(site, findings);
  const cautions = [...(run.cautions ?? []), ...protectionCautions(site)];

  const fixer = new Fixer(site, styleOf(run.project, [before?.snapshot.site, snapshot.site]));
  const clicks = run.traffic && clicksOn(site, run.traffic);
  const { auditedUrl, siteUrl, environment } = snapshot.site;
  const pages = site.pages
    .map((page) => summaryOf(page, site, scores, ledger))
    .sort((a, b) => byText(a.path, b.path));
  const changes = changesOf(site);
  const rules = new Set(
    [...findings, ...assessment.fixed, ...assessment.unverified].map(({ rule }) => rule),
  );
  return {
    schemaVersion: 1,
    toolVersion: VERSION,
    time: snapshot.time,
    commit: snapshot.commit,
    verdict: reasons.length > 0 ? 'fail' : 'pass',
    reasons,
    score: scores.site,
    grade: gradeOf(scores.site),
    categories: scores.categories,
    site: { auditedUrl, siteUrl, environment },
    baseline:
      before && earlierScore !== undefined
        ? {
            source: run.baselineSource,
            commit: before.snapshot.commit,
            time: before.snapshot.time,
            score: earlierScore,
          }
        : null,
    stats: { pages: site.htmlPages.length, ...run.stats },
    coverage: ledger.coverage,
    pages,
    findings: inOrder(
      findings.map((finding) => findingOf(finding, fixer, finding.state, finding.reason)),
    ),
    fixed: inOrder(assessment.fixed.map((old) => findingOf(old, fixer, 'existing'))),
    unverified: inOrder(assessment.unverified.map((old) => findingOf(old, fixer, 'existing'))),
    changes,
    previews: previewsOf(site, changes, findings),
    history: before && earlierScore !== undefined ? historyOf(before.snapshot, earlierScore) : [],
    causes: clustersOf(findings, site, reachOf(site, clicks)).map((cluster) =>
      causeOf(cluster, fixer, clicks),
    ),
    rules: Object.fromEntries(
      [...rules]
        .sort((a, b) => byText(a.id, b.id))
        .map(({ id, title, category, why, source }) => [id, { title, category, why, source }]),
    ),
    notes: [...cautions, ...run.notes, ...assessment.notes, ...(clicks?.notes ?? [])],
    ...(cautions.length > 0 && { cautions }),
  };
}

function summaryOf(
  page: Page<Fact>,
  site: Site<Fact>,
  scores: Scores,
  ledger: Ledger,
): PageSummary {
  const state = ledger.states.get(page.path);
  const score = scores.pages.get(page.path) ?? null;
  return {
    path: page.path,
    status: page.unknown ? 0 : page.status,
    indexable: page.indexable,
    ...(state && { state }),
    score,
    grade: score === null ? null : gradeOf(score),
    title: page.title ?? null,
    description: page.description ?? null,
    canonical: canonicalOf(page, site) ?? null,
    ...(page.resource.vitals && {
      vitals: vitalsOf(page.resource.vitals, page.before?.resource.vitals),
    }),
  };
}

function findingOf(
  judgement: Judgement,
  fixer: Fixer,
  state: FindingState,
  reason?: string,
): Finding {
  const { rule, severity, path, subject, problem } = judgement;
  const finding = {
    rule: rule.id,
    severity,
    path,
    subject,
    message: problem.message,
    state,
    fix: fixer.forFinding(judgement),
  };
  return reason === undefined ? finding : { ...finding, reason };
}

function inOrder(findings: Finding[]): Finding[] {
  return findings.sort(
    (a, b) =>
      Number(b.state === 'new') - Number(a.state === 'new') ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      byText(a.path ?? '', b.path ?? '') ||
      byText(a.rule, b.rule) ||
      byText(a.subject, b.subject),
  );
}

function causeOf(cluster: Cluster, fixer: Fixer, clicks: Clicks | undefined): Cause {
  const { lead, findings, consequences, paths, pattern, severity, priority } = cluster;
  const { rule, problem, state, reason } = lead;
  const saySame = findings.every((each) => each.problem.message === problem.message);
  const edits = new Set(findings.map((each) => each.problem.group ?? each.subject)).size;
  const cases = edits > 1 && edits !== paths.length ? ` (${count(edits, 'case')})` : '';
  return {
    rule: rule.id,
    state,
    severity,
    title: saySame ? problem.message : rule.title + cases,
    pageCount: paths.length,
    pattern,
    examples: paths.slice(0, EXAMPLES),
    consequences: Array.from(
      groupBy(consequences, (each) => each.rule.id),
      ([id, group]) => ({
        rule: id,
        pageCount: new Set(group.flatMap(({ path }) => path ?? [])).size,
      }),
    ),
    priority,
    ...(clicks && { clicks: pattern === null ? clicks.total : clicks.of(paths) }),
    fix: fixer.forCause(cluster),
    ...(reason !== undefined && { reason }),
    ...(findings.every(({ preexisting }) => preexisting) && { preexisting: true }),
  };
}
