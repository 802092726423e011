import { findingKey, type ComparedFinding, type StepResult } from '../compare/states.js';
import type { Targets } from '../crawl/targets/targets.js';
import type { RuleSet } from '../rules/rule-set.js';
import { runRules } from '../rules/run-rules.js';
import { createSite } from '../site/create-site.js';
import type { Site } from '../site/site.js';
import type { Fact } from '../snapshot/facts.js';
import type { Options } from '../types/options.js';
import { groupBy } from '../util/collections.js';
import { AuditError } from '../util/errors.js';
import { count } from '../util/words.js';
import { crawlSite } from './crawl-site.js';

/** Production is spared the rest of a rule's pages unless it has the fault on all of so many. */
const SAMPLE = 25;

/**
 * Looks for a preview's new errors on the same paths in production. One that is there too came from
 * content that changed since the baseline, and becomes `existing`.
 */
export async function confirmOnProduction(
  site: Site<Fact>,
  findings: ComparedFinding[],
  ruleSet: RuleSet,
  options: Options,
  signal: AbortSignal | undefined,
): Promise<StepResult> {
  const { root, snapshot, before } = site;
  const { environment, siteUrlFrom } = snapshot.site;
  const suspects = findings.filter(
    ({ state, severity }) => state === 'new' && severity === 'error',
  );
  const isPreview = environment === 'preview' && siteUrlFrom !== 'assumed';
  if (!options.confirmOnProduction || !root || !isPreview || suspects.length === 0)
    return { findings, notes: [] };

  const settings: Options = {
    ...options,
    directory: undefined,
    siteUrl: root.href,
    environment: 'production',
    externalLinks: false,
    headers: {},
    basicAuth: undefined,
    wait: undefined,
  };
  const drifted = new Set<ComparedFinding>();
  const check = async (asked: ComparedFinding[]): Promise<void> => {
    const listed = [...new Set(['/', ...asked.flatMap(({ path }) => path ?? [])])];
    const targets: Targets = {
      mode: 'list',
      entry: root,
      given: [],
      listed,
      unnamed: true,
      withSitemaps: true,
    };
    const live = await crawlSite(targets, settings, { signal, baseline: before?.snapshot });
    const there = new Set(
      runRules(createSite(live.snapshot, { before }), ruleSet).map((each) =>
        findingKey(each.rule, each.path, each.subject),
      ),
    );
    for (const finding of asked) {
      if (there.has(findingKey(finding.rule, finding.path, finding.subject))) drifted.add(finding);
    }
  };

  const groups = [...groupBy(suspects, ({ rule }) => rule).values()];
  const notes: string[] = [];
  try {
    await check(groups.flatMap((group) => group.slice(0, SAMPLE)));
    const rest = groups
      .filter((group) => group.slice(0, SAMPLE).every((finding) => drifted.has(finding)))
      .flatMap((group) => group.slice(SAMPLE));
    if (rest.length > 0) await check(rest);
  } catch (error) {
    if (!(error instanceof AuditError)) throw error;
    notes.push(`New errors could not be checked on production, so they stay new: ${error.message}`);
  }
  if (drifted.size > 0) {
    notes.unshift(
      `Production has ${count(drifted.size, 'error')} that the baseline lacks, so this change is not blamed for ${drifted.size > 1 ? 'them' : 'it'}.`,
    );
  }
  return {
    findings: findings.map((each) =>
      drifted.has(each) ? { ...each, state: 'existing', drifted: true } : each,
    ),
    notes,
  };
}
