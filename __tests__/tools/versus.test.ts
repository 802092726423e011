import { expect, test } from 'vitest';
import { compareSites } from '../../src/index.js';
import { runCli } from '../support/bundle.js';
import { manyPages, serveSite } from '../support/site.js';

const own = { published: 'self' };

test('compares sites, and obeys each robots.txt', async () => {
  const robots = 'User-agent: Googlebot\nDisallow: /a\n\nUser-agent: *\nDisallow: /b\n';
  const healthy = await serveSite({ '/a': {}, '/b': {}, '/c': {}, '/robots.txt': robots }, own);
  const faulty = await serveSite(manyPages(40, { title: null }), own);
  const closed = await serveSite({ '/robots.txt': 'User-agent: *\nDisallow: /' }, own);
  const { sites } = await compareSites({ url: [healthy.url, faulty.url, closed.url] });
  expect(sites).toMatchObject([
    { pages: 2, categories: { metadata: 100 } },
    {
      pages: 25,
      faults: expect.arrayContaining([
        expect.objectContaining({ rule: 'title-missing', pages: 24 }),
      ]),
    },
    { error: expect.stringContaining('disallows /') },
  ]);
  expect(healthy.paths().filter((path) => path === '/a' || path === '/b')).toEqual([]);
  expect(closed.paths()).toEqual(['/robots.txt']);

  const { exitCode, stdout } = await runCli([
    'versus',
    healthy.url,
    faulty.url,
    'localhost:1',
    '--max-pages',
    '5',
    '--retries',
    '0',
  ]);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/pages sampled +2 +5\n/);
  expect(stdout).toMatch(/Title is missing +– +4\n/);
  expect(stdout).toContain('http://localhost:1/ was not sampled');
});

test.each([
  [['localhost:1'], 'Give two sites or more'],
  [['localhost:1', 'localhost:2', '--retries', '0'], 'No site could be sampled'],
  [['localhost:1', 'localhost:2', '--format', 'xml'], '--format must be'],
])('versus %j fails with a one-line error', async (args, words) => {
  const { exitCode, stderr } = await runCli(['versus', ...args]);
  expect([exitCode, stderr.split('\n')]).toEqual([2, [expect.stringContaining(words), '']]);
});
