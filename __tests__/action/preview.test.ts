import { describe, expect, test } from 'vitest';
import { pullRequest, push, type GitHub } from '../support/github/index.js';
import { host, hostPreview, runWorkflow, stepOf, untitled, withBaseline } from './fixtures.js';

/** `other` is an address that the announcement also holds, and that must not be audited. */
type Announce = (github: GitHub, sha: string, url: string, other: string) => unknown;

const POLL = /GET .*\/deployments$/;
const live = (environment_url: string) => ({ state: 'success', environment_url });
const link = (name: string, url: string) =>
  `<tr><td><strong>${name}:</strong></td><td>\n<a href='${url}'>${url}</a>\n</td></tr>`;

const vercel: Announce = (github, sha, url, other) => {
  github.addStatus(sha, 'Vercel', 'success', { target_url: other });
  github.addDeployment(sha, 'Preview', live(url));
};

async function arrange(announce: Announce) {
  const github = await withBaseline();
  const [preview, other] = await Promise.all([hostPreview(untitled), host()]);
  const run = pullRequest(github);
  announce(github, run.headSha, preview.url, other.url);
  const start = (inputs: Record<string, string> = {}) =>
    runWorkflow('preview', github, run, { with: inputs });
  return { github, run, preview, other, start };
}

describe.concurrent('finding the head commit’s preview', () => {
  test.each<[string, Announce, string?]>([
    ['Vercel', vercel],
    [
      'Netlify',
      (github, sha, target_url, other) => {
        github.addStatus(sha, 'netlify/acme/deploy-preview', 'pending', { target_url: other });
        github.addStatus(sha, 'netlify/acme/deploy-preview', 'success', { target_url });
        for (let i = 0; i < 120; i++)
          github.addStatus(sha, `ci/${i}`, 'success', { target_url: other });
      },
    ],
    [
      'Cloudflare Pages',
      (github, sha, url, other) => {
        const summary = `<table>${link('Branch Preview URL', other)}${link('Preview URL', url)}</table>`;
        github.addCheckRun(sha, 'Cloudflare Pages', 'success', {
          output: { summary },
          details_url: other,
        });
      },
    ],
    [
      'Cloudflare Workers',
      (github, sha, url, other) => {
        const summary = `Script: [acme](${other})\nPreview URL: ${url}\nPreview Alias URL: ${other}\n`;
        github.addCheckRun(sha, 'Workers Builds: acme', 'success', { output: { summary } });
      },
    ],
    [
      'Render, beside a job’s environment and a production deploy',
      (github, sha, url, other) => {
        github.addDeployment(sha, 'feature-1 - acme PR #1', { state: 'in_progress' }, live(url), {
          state: 'inactive',
        });
        github.addDeployment(sha, 'integration-tests', { state: 'success', target_url: other });
        github.addDeployment(sha, 'Production', live(other));
      },
    ],
    [
      'a build that was retried',
      (github, sha, url) => {
        github.addDeployment(sha, 'Preview', { state: 'failure' });
        github.addDeployment(sha, 'Preview', live(url));
      },
    ],
    [
      'any host’s status, by name',
      (github, sha, target_url) =>
        github.addStatus(sha, 'docs/readthedocs.org:acme', 'success', { target_url }),
      'docs/readthedocs.org:acme',
    ],
    [
      'any host’s check, by name',
      (github, sha, details_url) =>
        github.addCheckRun(sha, 'Deploy Preview', 'success', { details_url }),
      'deploy preview',
    ],
    [
      'one project of a monorepo',
      (github, sha, url, other) => {
        github.addDeployment(sha, 'Preview – web', live(url));
        github.addDeployment(sha, 'Preview – web-admin', live(other));
      },
      'web',
    ],
  ])('%s', async (_, announce, deployment = '') => {
    const { github, other, start } = await arrange(announce);
    const step = await start({ deployment });
    expect(step).toMatchObject({
      exitCode: 1,
      warnings: [],
      outputs: { verdict: 'fail', 'new-errors': '1' },
    });
    expect(github.comments[0].body).toContain('/pricing/');
    expect(other.requests).toEqual([]);
  });

  test('waits for it, and never takes an older commit’s', async () => {
    const { github, preview: older } = await arrange(vercel);
    const [run, newer] = [pullRequest(github), await hostPreview()];
    github.before(POLL, 2, () => github.addStatus(run.headSha, 'Vercel', 'success'));
    github.before(POLL, 3, () => github.addDeployment(run.headSha, 'Preview', live(newer.url)));
    const step = await runWorkflow('preview', github, run);
    expect(step).toMatchObject({ exitCode: 0, warnings: [], outputs: { verdict: 'pass' } });
    expect(older.requests).toEqual([]);
  });

  test('waits for an announced URL to respond', async () => {
    const { preview, start } = await arrange(vercel);
    Object.defineProperty(preview.statuses, '/', {
      get: () => (preview.requests.length > 1 ? 200 : 404),
    });
    expect((await start()).outputs).toMatchObject({ verdict: 'fail', 'new-errors': '1' });
  });

  test('does not guess among a monorepo’s sites, even when only one is ready', async () => {
    const { start } = await arrange((github, sha, url) => {
      github.addDeployment(sha, 'Preview – web', live(url));
      github.addStatus(sha, 'Vercel – docs', 'pending');
    });
    expect((await start()).errors).toEqual([
      expect.stringMatching(/input deployment.*"docs", "web"/),
    ]);
  });

  test('a push to a branch has its preview found too', async () => {
    const github = await withBaseline();
    const run = push(github, 'redesign');
    vercel(github, run.sha, (await hostPreview(untitled)).url, '');
    expect((await runWorkflow('preview', github, run)).outputs.verdict).toBe('fail');
  });

  test('with `url` and `deployment`, waits for the deployment and audits the URL', async () => {
    const { github, run, preview, other, start } = await arrange(() => {});
    github.before(POLL, 2, () => github.addDeployment(run.headSha, 'staging', live(preview.url)));
    expect((await start({ url: other.url, deployment: 'staging' })).outputs.verdict).toBe('pass');
    expect(github.deployments).toHaveLength(1);
    expect(preview.requests).toEqual([]);
  });
});

describe.concurrent('when there is no preview', () => {
  test.each<[string, Announce]>([
    [
      'Vercel ignores the build',
      (g, sha) =>
        g.addStatus(sha, 'Vercel', 'success', { description: 'Canceled by Ignored Build Step' }),
    ],
    [
      'Vercel points at an earlier build',
      (g, sha, url) => g.addDeployment(sha, 'Preview', { ...live(url), state: 'inactive' }),
    ],
    [
      'Netlify cancels',
      (g, sha, target_url) =>
        g.addStatus(sha, 'netlify/acme/deploy-preview', 'success', {
          description: 'Deploy Preview canceled.',
          target_url,
        }),
    ],
    ['nothing is announced', () => {}],
    [
      'only this very job is a deployment',
      (g, sha) =>
        g.addDeployment(sha, 'seo', {
          state: 'in_progress',
          log_url: `http://github.localhost/acme/site/actions/runs/${g.runs.at(-1)!.id}/job/1`,
        }),
    ],
  ])('%s: fails, or is skipped on request', async (_, announce) => {
    const { github, preview, start } = await arrange(announce);
    const skipped = await start({ wait: '0', 'on-no-preview': 'skip' });
    expect(skipped).toMatchObject({ exitCode: 0, outputs: { verdict: 'skipped' } });
    expect(github.comments).toEqual([]);
    const failed = await start({ wait: '0' });
    expect(failed).toMatchObject({
      exitCode: 1,
      errors: [expect.stringContaining('on-no-preview: skip')],
    });
    expect(preview.requests).toEqual([]);
  });

  test.each<[string, Announce, RegExp]>([
    [
      'fails',
      (g, sha) => g.addCheckRun(sha, 'Cloudflare Pages', 'failure'),
      /failed.*Cloudflare Pages/,
    ],
    [
      'does not finish in time',
      (g, sha) => g.addDeployment(sha, 'Preview', { state: 'queued' }),
      /after 0.3 s.*`wait`/,
    ],
  ])('a build that %s is never skipped', async (_, announce, error) => {
    const { start } = await arrange(announce);
    const step = await start({ wait: '0.3', 'on-no-preview': 'skip' });
    expect(step).toMatchObject({ exitCode: 1, errors: [expect.stringMatching(error)] });
  });

  test('a missing permission is reported only when the preview is not found', async () => {
    const { github, run } = await arrange(vercel);
    const without = (name: string) => {
      const permissions = { ...stepOf('preview').permissions, [name]: undefined };
      return runWorkflow('preview', github, run, {
        permissions,
        with: { wait: '0', 'on-no-preview': 'skip' },
      });
    };
    expect(await without('checks')).toMatchObject({ warnings: [], outputs: { verdict: 'fail' } });
    expect((await without('deployments')).errors).toEqual([
      expect.stringContaining('Add `deployments: read`'),
    ]);
    github.statuses.length = 0;
    expect((await without('deployments')).errors).toEqual([
      expect.stringContaining('Add `deployments: read`'),
    ]);
  });
});
