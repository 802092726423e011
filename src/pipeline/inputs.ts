import { assertBrowserAvailable } from '../browser/vitals/measure.js';
import { readRedirectMap, readTargets, type Targets } from '../crawl/targets/targets.js';
import { openProject, type Project } from '../input/project.js';
import type { RedirectMapRow } from '../input/redirect-map.js';
import { readTraffic, type Traffic } from '../input/traffic.js';
import { loadRules } from '../rules/custom.js';
import { RuleSet } from '../rules/rule-set.js';
import type { Shard, Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import { describeShard, inheritFromShards, readShards, withoutGate } from './shards.js';

/** The user's options and files, which an audit reads before its first request. */
export interface AuditInputs {
  options: Options;
  ruleSet: RuleSet;
  targets: Targets;
  redirectMap: RedirectMapRow[];
  traffic: Traffic | undefined;
  project: Project | undefined;
  /** Set if this run is one shard of an audit. */
  shard: Shard | undefined;
  /** The shards that this run merges. */
  shards: Snapshot[];
}

/** `givenShards` overrides the `merge` option. */
export async function readInputs(given: Options, givenShards?: Snapshot[]): Promise<AuditInputs> {
  const shards = givenShards ?? (await readShards(given.merge));
  const shard = describeShard(given);
  const options = shard ? withoutGate(given) : inheritFromShards(given, shards);
  const ruleSet = new RuleSet(await loadRules(options.customRules), options);
  assertBrowserAvailable(options);
  return {
    options,
    ruleSet,
    shard,
    shards,
    targets: await readTargets(options),
    redirectMap: options.redirects && !shard ? await readRedirectMap(options.redirects) : [],
    traffic: options.traffic ? await readTraffic(options.traffic) : undefined,
    project: options.source ? openProject(options.source) : undefined,
  };
}
