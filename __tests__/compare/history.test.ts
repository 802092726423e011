import { expect, test } from 'vitest';
import { historyOf } from '../../src/compare/history.js';
import { audit } from '../../src/index.js';
import type { Snapshot } from '../../src/snapshot/types.js';
import { tempFolder } from '../support/folder.js';
import { serveSite } from '../support/site.js';

test('each baseline keeps the scores of earlier baselines', async () => {
  const out = tempFolder();
  const points: object[] = [];
  for (const page of [{}, { description: null }, { title: null }, {}]) {
    const { url } = await serveSite({ '/a': page });
    const { history, time, commit, score } = await audit({
      url,
      out,
      baseline: points.length > 0 ? out : undefined,
    });
    expect(history).toEqual(points);
    points.push({ time, commit, score });
  }
});

test('the oldest score is dropped when the history is full', () => {
  const history = Array.from({ length: 100 }, (_, score) => ({ time: '', commit: null, score }));
  const next = historyOf({ history, time: 'now', commit: 'abc' } as Snapshot, 7);
  expect(next).toEqual([...history.slice(1), { time: 'now', commit: 'abc', score: 7 }]);
});
