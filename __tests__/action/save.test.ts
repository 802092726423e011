import { describe, expect, test } from 'vitest';
import {
  deploymentStatus,
  GitHub,
  pullRequest,
  push,
  repositoryDispatch,
  rerun,
  schedule,
} from '../support/github/index.js';
import {
  audit,
  BASELINE,
  host,
  NO_ANSWER,
  plant,
  site,
  untitled,
  withBaseline,
} from './fixtures.js';

describe.concurrent('saving the baseline', () => {
  const vercel = (github: GitHub, sha: string) =>
    repositoryDispatch(github, 'vercel.deployment.success', {
      url: 'http://127.0.0.1/',
      git: { sha },
    });

  test.each<[string, number, string, (github: GitHub) => ReturnType<typeof push>]>([
    ['a schedule', 1, 'auto', schedule],
    ['a deployment of main', 1, 'auto', (g) => deploymentStatus(g, g.commit('main'))],
    ['a deployment of a branch', 0, 'auto', (g) => deploymentStatus(g, g.commit('feature'))],
    ['a dispatch, run on main, about a branch', 0, 'auto', (g) => vercel(g, g.commit('feature'))],
    ['a push to a branch', 0, 'auto', (g) => push(g, 'feature')],
    ['a push to a branch', 1, 'true', (g) => push(g, 'feature')],
    ['a pull request', 0, 'true', (g) => pullRequest(g)],
    ['a push to main', 0, 'false', (g) => push(g)],
  ])('%s saves %i with save-baseline: %s', async (_, count, mode, start) => {
    const github = await GitHub.start();
    github.commit('main');
    const step = await audit(github, start(github), {
      with: { 'save-baseline': mode, 'commit-status': 'false' },
    });
    expect(github.artifactsNamed(BASELINE)).toHaveLength(count);
    expect(step).toMatchObject({ exitCode: 0, warnings: [] });
  });

  test('a push that fails is saved, so the next pull request is not blamed', async () => {
    const github = await withBaseline();
    expect((await audit(github, push(github), { files: untitled })).exitCode).toBe(1);
    expect((await audit(github, pullRequest(github), { files: untitled })).exitCode).toBe(0);
  });

  test('a re-run replaces its own baseline and is not compared with it', async () => {
    const github = await withBaseline();
    const run = push(github);
    await audit(github, run, { files: untitled });
    const first = github.artifactsNamed(BASELINE)[1];
    const again = await audit(github, rerun(github, run), { files: untitled });
    expect(again.outputs.verdict).toBe('fail');
    expect(again.warnings.join()).not.toMatch(/saved|uploaded/);
    expect(github.artifactsNamed(BASELINE)).toHaveLength(2);
    expect(github.artifacts).not.toContain(first);
  });

  test('a re-run of an older commit does not replace a newer baseline', async () => {
    const github = await GitHub.start();
    const older = push(github);
    const newer = await plant(github, push(github));
    await audit(github, rerun(github, older));
    expect(github.artifactsNamed(BASELINE)).toEqual([newer]);
  });

  test('two jobs with the same name both pass and keep their reports, and one warns', async () => {
    const github = await GitHub.start();
    const run = push(github);
    const steps = await Promise.all([audit(github, run), audit(github, run)]);
    expect(steps.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
    expect(steps.flatMap(({ warnings }) => warnings)).toEqual([
      expect.stringContaining('its own `name`'),
    ]);
    expect(github.artifacts.filter(({ name }) => name.includes('report'))).toHaveLength(2);
  });

  test('refused uploads only warn', async () => {
    const github = await GitHub.start();
    github.storageIsFull = true;
    const step = await audit(github, push(github));
    expect(step.exitCode).toBe(0);
    expect(step.warnings).toEqual([
      expect.stringMatching(/No baseline was saved.*quota/),
      expect.stringMatching(/report was not uploaded.*quota/),
    ]);
  });
});

// Not concurrent, so that other tests do not use up its one-second time limit.
test('an audit that was cut short is not saved', async () => {
  const github = await GitHub.start();
  const slow = await host(site(undefined, ['/slow/']));
  slow.statuses['/slow/'] = NO_ANSWER;
  const step = await audit(github, push(github), {
    with: { directory: '', url: slow.url, 'max-time': '1' },
  });
  expect(github.artifactsNamed(BASELINE)).toEqual([]);
  expect(step.warnings).toContainEqual(expect.stringContaining('cut short'));
});
