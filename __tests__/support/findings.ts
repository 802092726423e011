import type { Finding, Report } from '../../src/types/report.js';

const line = ({ rule, path }: Finding) => `${rule} ${path ?? 'site'}`;

/** "rule path" for each new error and warning. */
export function regressions({ findings }: Report) {
  return findings
    .filter(({ state, severity }) => state === 'new' && severity !== 'notice')
    .map(line);
}

/** "rule pattern" for each row of the comment's table. */
export function rows({ causes }: Report) {
  return causes
    .filter(({ state, severity }) => state === 'new' && severity !== 'notice')
    .map(({ rule, pattern }) => `${rule} ${pattern ?? 'site'}`);
}

/** The counts of the ledger that are not 0, without their sum. */
export function counts({ coverage: { baseline, ...states } }: Report) {
  return Object.fromEntries(Object.entries(states).filter(([, pages]) => pages > 0));
}

export function errors({ findings }: Report) {
  return findings.filter(({ severity }) => severity === 'error').map(line);
}

/** "path state" for each finding of a rule. */
export function states({ findings }: Report, rule: string) {
  return findings
    .filter((each) => each.rule === rule)
    .map(({ path, state }) => `${path} ${state}`)
    .sort();
}

export function paths({ pages }: Report) {
  return pages.map(({ path }) => path);
}

/** All that a comparison reports. For the same site, it equals `NO_DIFF`. */
export function diffOf({ findings, fixed, unverified, changes, score, baseline }: Report) {
  const fresh = findings.filter(({ state }) => state !== 'existing');
  return {
    fresh: fresh.map(line),
    fixed: fixed.map(line),
    unverified: unverified.map(line),
    changes,
    drop: (baseline?.score ?? NaN) - score,
  };
}

export const NO_DIFF = { fresh: [], fixed: [], unverified: [], changes: [], drop: 0 };
