import { describe, expect, test } from 'vitest';
import {
  deploymentStatus,
  GitHub,
  mergeGroup,
  pullRequest,
  push,
  repositoryDispatch,
  workflowRun,
} from '../support/github/index.js';
import {
  audit,
  BASELINE,
  downloads,
  host,
  hostPreview,
  runWorkflow,
  site,
  statesOf,
  stepOf,
  untitled,
  withBaseline,
} from './fixtures.js';

const vercelDispatch = (
  github: GitHub,
  stage: string,
  sha: string,
  url: string,
  environment = 'preview',
) =>
  repositoryDispatch(github, `vercel.deployment.${stage}`, {
    url,
    environment,
    git: { sha },
    project: { name: 'web' },
  });

const deployed = {
  deployment: (github: GitHub, sha: string, url: string, environment = 'Preview') =>
    deploymentStatus(github, sha, environment, { environment_url: url }),
  dispatch: (github: GitHub, sha: string, url: string, environment = 'Preview') =>
    vercelDispatch(github, 'success', sha, url, environment.toLowerCase()),
};

describe.concurrent.each(['deployment', 'dispatch'] as const)('the %s workflow', (workflow) => {
  test.each([false, true])(
    'finds the pull request (of a fork: %s) and sets the status',
    async (fromFork) => {
      const github = await withBaseline();
      pullRequest(github, { number: 2 });
      for (const [files, state] of [
        [untitled, 'failure'],
        [site(), 'success'],
      ] as const) {
        const { headSha } = pullRequest(github, { fromFork });
        const run = deployed[workflow](github, headSha, (await hostPreview(files)).url);
        expect((await runWorkflow(workflow, github, run)).warnings).toEqual([]);
        expect(statesOf(github, headSha)).toEqual(['pending', state]);
      }
      expect(github.comments).toMatchObject([{ issue: 1, body: expect.stringContaining('✅') }]);
      expect(github.artifactsNamed(BASELINE)).toHaveLength(1);
    },
  );

  test('audits `site-url` after a production deploy, and saves it even when it fails', async () => {
    const github = await withBaseline();
    const [production, perDeploy] = await Promise.all([host(untitled), hostPreview()]);
    const sha = github.commit('main');
    const run = deployed[workflow](github, sha, perDeploy.url, 'Production');
    const step = await runWorkflow(workflow, github, run, { with: { 'site-url': production.url } });
    expect(step).toMatchObject({ warnings: [], outputs: { verdict: 'fail' } });
    expect(perDeploy.requests).toEqual([]);

    await audit(github, pullRequest(github));
    expect(downloads(github).at(-1)).toBe(github.artifactsNamed(BASELINE)[1].id);
  });
});

describe.concurrent('deployment events', () => {
  test.each<[string, (github: GitHub, sha: string, url: string) => ReturnType<typeof push>]>([
    [
      'is pending',
      (g, sha, environment_url) =>
        deploymentStatus(g, sha, 'Preview – web', { state: 'pending', environment_url }),
    ],
    [
      'failed',
      (g, sha, environment_url) =>
        deploymentStatus(g, sha, 'Preview – web', { state: 'failure', environment_url }),
    ],
    ['was skipped', (g, sha, url) => vercelDispatch(g, 'skipped', sha, url)],
    ['is another site’s', (g, sha, url) => deployed.deployment(g, sha, url, 'Preview – docs')],
    ['has no address', (g, sha, target_url) => deploymentStatus(g, sha, 'web', { target_url })],
    ['is by a workflow that failed', (g) => workflowRun(g, g.runs.at(-1)!, 'failure')],
  ])('a deployment that %s is skipped, and sets no passing status', async (_, start) => {
    const github = await GitHub.start();
    const preview = await host();
    const run = start(github, pullRequest(github).headSha, preview.url);
    const step = await audit(github, run, {
      ...stepOf('deployment'),
      with: { directory: '', deployment: 'web' },
    });
    expect(step).toMatchObject({ exitCode: 0, outputs: { verdict: 'skipped' } });
    expect([...github.calls, ...preview.requests]).toEqual([]);
  });

  test('a preview that cannot be audited sets an error status with a valid description', async () => {
    const github = await withBaseline();
    const { headSha } = pullRequest(github);
    const run = deployed.deployment(github, headSha, (await host()).url);
    await runWorkflow('deployment', github, run, {
      with: { name: 'web', baseline: `./${'🔥 gone/'.repeat(40)}` },
    });
    expect(statesOf(github, headSha, 'crawlgate/web')).toEqual(['pending', 'error']);
  });

  test('a dispatch from any sender works, and its URL overrides the config', async () => {
    const github = await withBaseline();
    const { headSha: sha } = pullRequest(github);
    github.files.set(sha, { 'crawlgate.config.yml': 'directory: dist' });
    const run = repositoryDispatch(github, 'deployed', {
      sha,
      url: (await hostPreview(untitled)).url,
    });
    await runWorkflow('dispatch', github, run, { with: { 'commit-status': 'auto' } });
    expect(statesOf(github, sha)).toEqual(['pending', 'failure']);
  });

  test('a slow run for an old commit sets that commit’s status and leaves the comment', async () => {
    const github = await withBaseline();
    const [older, newer] = [pullRequest(github).headSha, pullRequest(github).headSha];
    await runWorkflow(
      'deployment',
      github,
      deployed.deployment(github, newer, (await hostPreview(untitled)).url),
    );
    await runWorkflow(
      'deployment',
      github,
      deployed.deployment(github, older, (await hostPreview()).url),
    );
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('❌') }]);
    expect([older, newer].map((sha) => statesOf(github, sha).at(-1))).toEqual([
      'success',
      'failure',
    ]);
  });

  test('a merge queue’s commit gets its status, and saves no baseline', async () => {
    const github = await withBaseline();
    pullRequest(github);
    const { sha } = mergeGroup(github);
    await runWorkflow(
      'deployment',
      github,
      deployed.deployment(github, sha, (await hostPreview(untitled)).url),
    );
    expect(statesOf(github, sha).at(-1)).toBe('failure');
    expect(github.artifactsNamed(BASELINE)).toHaveLength(1);
  });

  test('after a deploying workflow, the status goes on that run’s commit', async () => {
    const github = await withBaseline();
    const deploying = pullRequest(github);
    const environment_url = (await hostPreview(untitled)).url;
    github.addDeployment(deploying.headSha, 'review', { state: 'success', environment_url });
    const { permissions } = stepOf('deployment');
    await audit(github, workflowRun(github, deploying, 'success'), {
      permissions,
      with: { directory: '' },
    });
    expect(github.statuses.at(-1)).toMatchObject({ sha: deploying.headSha, state: 'failure' });
    expect(github.comments).toHaveLength(1);
    expect(github.artifactsNamed(BASELINE)).toHaveLength(1);
  });

  test('the warning for a rejected status names the missing permission', async () => {
    const github = await withBaseline();
    const run = deployed.deployment(github, pullRequest(github).headSha, (await host()).url);
    expect((await audit(github, run)).warnings).toContainEqual(
      expect.stringContaining('Add `statuses: write`'),
    );
  });
});

describe.concurrent('a push to the default branch', () => {
  test('waits for its production deployment, then audits `site-url` and saves it', async () => {
    const github = await withBaseline();
    const [production, perDeploy] = await Promise.all([host(), hostPreview()]);
    const run = push(github);
    github.addDeployment(run.sha, 'Preview', { state: 'success', environment_url: perDeploy.url });
    const { statuses } = github.addDeployment(run.sha, 'github-pages', { state: 'in_progress' });
    github.before(/GET .*\/deployments$/, 3, () => {
      production.files = untitled;
      statuses.push({ state: 'success', environment_url: perDeploy.url });
    });
    const step = await runWorkflow('after-deploy', github, run, {
      with: { 'site-url': production.url },
    });
    expect(step).toMatchObject({ warnings: [], outputs: { verdict: 'fail', 'new-errors': '1' } });
    expect(perDeploy.requests).toEqual([]);
    expect(github.artifactsNamed(BASELINE)).toHaveLength(2);
  });

  test('audits the live site and adds a note if no host announces a build', async () => {
    const github = await GitHub.start();
    const inputs = { 'site-url': (await host()).url, wait: '0.2' };
    const step = await runWorkflow('after-deploy', github, push(github), { with: inputs });
    expect(step).toMatchObject({
      exitCode: 0,
      warnings: [],
      log: expect.stringContaining('No host announced'),
    });
  });

  test('whose deployment failed saves no baseline', async () => {
    const github = await GitHub.start();
    const run = push(github);
    github.addStatus(run.sha, 'Vercel', 'failure');
    const step = await runWorkflow('after-deploy', github, run, {
      with: { 'site-url': (await host()).url },
    });
    expect(step.outputs.verdict).toBe('error');
    expect(github.artifacts).toEqual([]);
  });
});
