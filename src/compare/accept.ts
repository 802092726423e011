import type { AcceptEntry } from '../config/types.js';
import { code, count } from '../config/words.js';
import type { Judgement } from '../rules/judge.js';
import { pathMatcher } from '../snapshot/scope.js';
import type { Stated } from './states.js';

export interface Acceptance {
  /** The reason that the config gives for this finding. */
  reasonFor(judgement: Judgement): string | undefined;
  notes: string[];
}

/** An entry holds through the whole of its last day, in UTC. */
export function readAcceptance(entries: AcceptEntry[], time: string): Acceptance {
  const hasExpired = ({ expires }: AcceptEntry): boolean =>
    expires !== undefined && expires < time.slice(0, 10);
  const live = entries
    .filter((entry) => !hasExpired(entry))
    .map((entry) => ({ ...entry, onPath: pathMatcher(entry.path ?? []) }));
  return {
    reasonFor: ({ rule, path, subject }) =>
      live.find(
        (entry) =>
          entry.rule === rule.id &&
          (!entry.path || entry.onPath(path ?? '/')) &&
          (entry.subject === undefined || entry.subject === subject),
      )?.reason,
    notes: entries
      .filter(hasExpired)
      .map(
        ({ rule, expires }) =>
          `The \`accept\` entry for ${code(rule)} expired on ${expires}, and no longer applies.`,
      ),
  };
}

/** Accepts all that this run would be blamed for. Returns the note that says so. */
export function acceptRegressions(findings: Stated[], reason: string): string[] {
  const blamed = findings.filter(({ state, severity }) => state === 'new' && severity !== 'notice');
  for (const finding of blamed) Object.assign(finding, { state: 'accepted', reason });
  return blamed.length > 0
    ? [`${count(blamed.length, 'new finding')} accepted: ${reason.replace(/\.$/, '')}.`]
    : [];
}
