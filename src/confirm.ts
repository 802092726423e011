import type { Assessment } from './compare/assess.js';
import { identity, type Stated } from './compare/states.js';
import { groupBy } from './config/collections.js';
import { AuditError } from './config/errors.js';
import type { Options } from './config/types.js';
import { count } from './config/words.js';
import { crawl } from './crawl/crawl.js';
import type { Targets } from './crawl/targets/targets.js';
import { judge } from './rules/judge.js';
import { Site } from './rules/model/site.js';
import type { RuleBook } from './rules/settings.js';
import type { Fact } from './snapshot/facts.js';

/** Production is spared the rest of a rule's pages unless it has the fault on all of so many. */
const SAMPLE = 25;

/**
 * Looks for a preview's new errors on the same paths in production. One that is there too came from
 * content that changed since the baseline, and becomes `existing`. Returns notes on what it did.
 */
export async function confirmOnProduction(
  { site, findings }: Assessment,
  book: RuleBook,
  options: Options,
  signal: AbortSignal | undefined,
): Promise<string[]> {
  const { root, snapshot, before } = site;
  const { environment, siteUrlFrom } = snapshot.site;
  const suspects = findings.filter(
    ({ state, severity }) => state === 'new' && severity === 'error',
  );
  if (!root || environment !== 'preview' || siteUrlFrom === 'assumed' || suspects.length === 0)
    return [];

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
  const check = async (asked: Stated[]): Promise<void> => {
    const listed = [...new Set(['/', ...asked.flatMap(({ path }) => path ?? [])])];
    const targets: Targets = {
      mode: 'list',
      entry: root,
      given: [],
      listed,
      unnamed: true,
      withSitemaps: true,
    };
    const live = await crawl(targets, settings, { signal, baseline: before?.snapshot });
    const there = new Set(
      judge(new Site<Fact>(live.snapshot, { before }), book).map((each) =>
        identity(each.rule, each.path, each.subject),
      ),
    );
    for (const finding of asked) {
      if (there.has(identity(finding.rule, finding.path, finding.subject)))
        Object.assign(finding, { state: 'existing', drifted: true });
    }
  };

  const groups = [...groupBy(suspects, ({ rule }) => rule).values()];
  const notes: string[] = [];
  try {
    await check(groups.flatMap((group) => group.slice(0, SAMPLE)));
    const rest = groups
      .filter((group) => group.slice(0, SAMPLE).every(({ drifted }) => drifted))
      .flatMap((group) => group.slice(SAMPLE));
    if (rest.length > 0) await check(rest);
  } catch (error) {
    if (!(error instanceof AuditError)) throw error;
    notes.push(`New errors could not be checked on production, so they stay new: ${error.message}`);
  }
  const drifted = suspects.filter((finding) => finding.drifted).length;
  return drifted > 0
    ? [
        `Production has ${count(drifted, 'error')} that the baseline lacks, so this change is not blamed for ${drifted > 1 ? 'them' : 'it'}.`,
        ...notes,
      ]
    : notes;
}
