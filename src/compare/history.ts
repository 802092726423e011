import type { Snapshot } from '../snapshot/types.js';
import type { ScorePoint } from '../types/report.js';

const MAX_POINTS = 100;

/** The score history that is stored in the baseline, followed by the baseline's own score. */
export function historyOf({ history = [], time, commit }: Snapshot, score: number): ScorePoint[] {
  return [...history, { time, commit, score }].slice(-MAX_POINTS);
}
