import { expect, test } from 'vitest';
import { deploymentStatus, pullRequest } from '../support/github/index.js';
import { audit, host, hostPreview, runWorkflow, untitled, withBaseline } from './fixtures.js';

const LENIENT = { 'crawlgate.config.yml': 'fail-on: never' };

test.concurrent('the config file in the checkout is used, and an input overrides it', async () => {
  const github = await withBaseline();
  const files = { ...untitled, ...LENIENT };
  const lenient = await audit(github, pullRequest(github), { files });
  expect(lenient).toMatchObject({
    exitCode: 0,
    errors: [],
    warnings: [expect.stringContaining('/pricing/')],
  });
  expect(
    (await audit(github, pullRequest(github), { files, with: { 'fail-on': 'error' } })).exitCode,
  ).toBe(1);
  expect(github.calls.join()).not.toContain('/contents/');
});

test.concurrent.each([
  ['crawlgate.config.yml', '', Buffer.from('fail-on: never')],
  ['crawlgate.config.json', '', Buffer.from('\ufeff{ "fail-on": "never" }\r\n', 'utf16le')],
  ['apps/web/seo.yml', './apps/web/seo.yml', Buffer.from('fail-on: never')],
])(
  'with no checkout, the pull request’s %s is read through the API',
  async (path, config, bytes) => {
    const github = await withBaseline();
    const run = pullRequest(github);
    github.files.set(run.headSha, { [path]: bytes });
    github.addDeployment(run.headSha, 'Preview', {
      state: 'success',
      environment_url: (await hostPreview(untitled)).url,
    });
    const step = await runWorkflow('preview', github, run, { with: { config } });
    expect(step.outputs).toMatchObject({ verdict: 'pass', 'new-errors': '1' });
  },
);

test.concurrent.each([
  ['a branch', false, 'pass'],
  ['a fork', true, 'fail'],
])('a run that holds secrets, given the config of %s', async (_, fromFork, verdict) => {
  const github = await withBaseline();
  const { headSha } = pullRequest(github, { fromFork });
  github.files.set(headSha, LENIENT);
  const run = deploymentStatus(github, headSha, 'Preview', {
    environment_url: (await hostPreview(untitled)).url,
  });
  expect((await runWorkflow('deployment', github, run)).outputs.verdict).toBe(verdict);
});

test.concurrent('an invalid, missing or unreadable config stops the audit', async () => {
  const github = await withBaseline();
  const run = pullRequest(github);
  github.files.set(run.headSha, { 'typo.yml': '\nfail-om: never' });
  const steps = await Promise.all([
    audit(github, run, { with: { config: 'typo.yml' } }),
    audit(github, run, { with: { config: 'absent.yml' } }),
    audit(github, run, { permissions: { actions: 'read' } }),
  ]);
  expect(steps.map(({ errors }) => errors.join())).toEqual([
    expect.stringMatching(/typo.yml:2.*fail-on/),
    expect.stringMatching(/absent.yml.*does not exist/),
    expect.stringContaining('Add `contents: read`'),
  ]);
});

test.concurrent('with `site-url` set, an error that production also has is not new', async () => {
  const github = await withBaseline();
  const inputs = { 'site-url': (await host(untitled)).url };
  const verdictWith = async (more = {}) =>
    (await audit(github, pullRequest(github), { files: untitled, with: { ...inputs, ...more } }))
      .outputs.verdict;
  expect(await verdictWith()).toBe('pass');
  expect(await verdictWith({ 'confirm-on-production': 'false' })).toBe('fail');
});
