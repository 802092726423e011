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

/**
 * How many findings of each rule are checked on production first. The rest are checked only if
 * production has all of these, which limits the number of requests.
 */
const SAMPLE_SIZE = 25;

/**
 * Checks whether production has a preview's new errors on the same paths. If it does, the error
 * comes from content that changed after the baseline was saved, so its state becomes `existing`.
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
  const newErrors = findings.filter(
    ({ state, severity }) => state === 'new' && severity === 'error',
  );
  const isPreview = environment === 'preview' && siteUrlFrom !== 'assumed';
  if (!options.confirmOnProduction || !root || !isPreview || newErrors.length === 0)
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
  const alsoOnProduction = new Set<ComparedFinding>();
  const check = async (batch: ComparedFinding[]): Promise<void> => {
    const listed = [...new Set(['/', ...batch.flatMap(({ path }) => path ?? [])])];
    const targets: Targets = {
      mode: 'list',
      entry: root,
      given: [],
      listed,
      isGeneratedList: true,
      withSitemaps: true,
    };
    const live = await crawlSite(targets, settings, { signal, baseline: before?.snapshot });
    const productionKeys = new Set(
      runRules(createSite(live.snapshot, { before }), ruleSet).map((each) =>
        findingKey(each.rule, each.path, each.subject),
      ),
    );
    for (const finding of batch) {
      if (productionKeys.has(findingKey(finding.rule, finding.path, finding.subject)))
        alsoOnProduction.add(finding);
    }
  };

  const groups = [...groupBy(newErrors, ({ rule }) => rule).values()];
  const notes: string[] = [];
  try {
    await check(groups.flatMap((group) => group.slice(0, SAMPLE_SIZE)));
    const rest = groups
      .filter((group) =>
        group.slice(0, SAMPLE_SIZE).every((finding) => alsoOnProduction.has(finding)),
      )
      .flatMap((group) => group.slice(SAMPLE_SIZE));
    if (rest.length > 0) await check(rest);
  } catch (error) {
    if (!(error instanceof AuditError)) throw error;
    notes.push(`New errors could not be checked on production, so they stay new: ${error.message}`);
  }
  if (alsoOnProduction.size > 0) {
    notes.unshift(
      `Production has ${count(alsoOnProduction.size, 'error')} that the baseline lacks, so this change is not blamed for ${alsoOnProduction.size > 1 ? 'them' : 'it'}.`,
    );
  }
  return {
    findings: findings.map((each) =>
      alsoOnProduction.has(each) ? { ...each, state: 'existing', alsoOnProduction: true } : each,
    ),
    notes,
  };
}
