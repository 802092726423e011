// Builds the inputs of single comparison steps, so that a test can state each finding itself.

import { pairSites } from '../../src/compare/sites.js';
import type { ComparedFinding } from '../../src/compare/states.js';
import { defaultOptions } from '../../src/config/options.js';
import { crawl } from '../../src/crawl/crawl.js';
import { readTargets } from '../../src/crawl/targets/targets.js';
import type { ExampleSite } from '../../src/rules/example.js';
import type { Problem, Rule } from '../../src/rules/rule.js';
import type { Snapshot } from '../../src/snapshot/types.js';
import { buildSite, EXAMPLE_URL } from '../../src/testing/example-site.js';
import { MemoryFetcher } from '../../src/testing/memory-fetcher.js';

export const OPTIONS = { ...defaultOptions(), url: [EXAMPLE_URL], siteUrl: EXAMPLE_URL };

async function snapshotOf(site: ExampleSite, baseline?: Snapshot) {
  const fetcher = new MemoryFetcher(buildSite(site, EXAMPLE_URL), EXAMPLE_URL);
  return (await crawl(await readTargets(OPTIONS), OPTIONS, { fetcher, baseline })).snapshot;
}

export type Edit = (before: Snapshot, now: Snapshot) => unknown;

/** Crawls both sites. `edit` can change the snapshots before they are paired. */
export async function sitePair(before: ExampleSite, now = before, edit?: Edit) {
  const baseline = await snapshotOf(before);
  const current = await snapshotOf(now, structuredClone(baseline));
  edit?.(baseline, current);
  return pairSites(current, baseline, OPTIONS).site;
}

export async function siteAlone(site: ExampleSite, edit?: (snapshot: Snapshot) => unknown) {
  const snapshot = await snapshotOf(site);
  edit?.(snapshot);
  return pairSites(snapshot, undefined, OPTIONS).site;
}

export const resourceAt = ({ resources }: Snapshot, path: string) =>
  resources.find((each) => each.path === path)!;

export const fakeRule = (traits: Partial<Rule> = {}) =>
  ({ id: 'fake', category: 'links', scope: 'html', severity: 'error', ...traits }) as Rule;

type Fields = Partial<Omit<ComparedFinding, 'problem'>> & { problem?: Partial<Problem> };

export function fakeFinding(path: string | null, fields: Fields = {}): ComparedFinding {
  const { rule = fakeRule(), severity = rule.severity } = fields;
  const problem = { message: 'It is wrong', ...fields.problem } as Problem;
  const base = { subject: '', state: 'new' as const, baseSeverity: severity };
  return { ...base, ...fields, rule, path, severity, problem };
}
