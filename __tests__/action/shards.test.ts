import { expect, test } from 'vitest';
import { GitHub, pullRequest, push } from '../support/github/index.js';
import { audit, BASELINE, untitled, withBaseline } from './fixtures.js';

test.concurrent('shards post nothing, and the merge comments once', async () => {
  const github = await withBaseline();
  const run = pullRequest(github);
  for (const shard of ['1/2', '2/2']) {
    expect(await audit(github, run, { files: untitled, with: { shard } })).toMatchObject({
      exitCode: 0,
      warnings: [],
    });
  }
  expect(github.comments).toEqual([]);
  // The pages come from the shards: the merge job's own copy has nothing wrong with it.
  const merged = await audit(github, run, { with: { merge: 'true' } });
  expect(merged).toMatchObject({ exitCode: 1, outputs: { 'new-errors': '1' } });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('/pricing/') }]);
});

test.concurrent('a missing shard fails the merge, and saves no baseline', async () => {
  const github = await GitHub.start();
  const run = push(github);
  expect((await audit(github, run, { with: { merge: 'true' } })).errors.join()).toContain(
    'no shards to merge',
  );
  await audit(github, run, { with: { shard: '2/2' } });
  const merged = await audit(github, run, { with: { merge: 'true' } });
  expect([merged.exitCode, merged.errors.join()]).toEqual([
    1,
    expect.stringContaining('The shard 1/2 is missing'),
  ]);
  expect(github.artifactsNamed(BASELINE)).toEqual([]);
});
