import { expect, test } from 'vitest';
import { pullRequest } from '../support/github/index.js';
import { audit, site, withBaseline } from './fixtures.js';

test('a failing row of the redirect map is shown in the comment, and fails the step', async () => {
  const github = await withBaseline();
  const files = {
    ...site(),
    'map.csv': 'old,new\n/prices,/pricing/\n/costs,/pricing/\n',
    'dist/_redirects': '/prices /pricing/ 301\n',
  };
  const result = await audit(github, pullRequest(github), {
    files,
    with: { redirects: 'map.csv' },
  });
  expect(result).toMatchObject({ exitCode: 1, outputs: { 'new-errors': '1' } });
  expect(github.comments[0]?.body).toContain(
    '`/costs` returns 404, and should land on `/pricing/`',
  );
  expect(github.comments[0]?.body).toContain('/costs /pricing/ 301');
});
