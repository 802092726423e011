import { describe, expect, test } from 'vitest';
import { decodeSnapshot, SNAPSHOT_FILE } from '../../src/snapshot/codec.js';
import {
  deploymentStatus,
  label,
  mergeGroup,
  pullRequest,
  push,
  schedule,
  type GitHub,
  type WorkflowRun,
} from '../support/github/index.js';
import { openInternet } from '../support/github/internet.js';
import type { WorkflowName } from '../../src/cli/workflows.js';
import { cloudflare, netlify, railway, render, vercel } from './announcements.js';
import {
  BASELINE,
  filesIn,
  runWorkflow,
  site,
  statesOf,
  untitled,
  withBaseline,
} from './fixtures.js';

type Announce = (github: GitHub, sha: string) => void;

const POLL = /GET .*\/deployments$/;
const PRODUCTION = 'www.example.com';
const LIVE = { 'site-url': `https://${PRODUCTION}` };
const ONE_NEW_ERROR = { warnings: [], outputs: { verdict: 'fail', 'new-errors': '1' } };

async function arrange() {
  const [github, internet] = await Promise.all([withBaseline(), openInternet()]);
  const start = (run: WorkflowRun, inputs = {}, workflow: WorkflowName = 'preview') =>
    runWorkflow(workflow, github, run, { with: inputs, env: internet.env });
  const preview = (host: string, files = untitled) => {
    const hosted = { files, headers: { 'x-robots-tag': 'noindex' } };
    return internet.sites.set(host, hosted).get(host)!;
  };
  const production = (files = site()) => internet.sites.set(PRODUCTION, { files }).get(PRODUCTION)!;
  const saved = () => {
    const { zip } = github.artifactsNamed(BASELINE).at(-1)!;
    return decodeSnapshot(filesIn(zip)[SNAPSHOT_FILE], 'The baseline');
  };
  return { github, internet, start, preview, production, saved };
}

describe.concurrent('a pull request’s preview is found, and nothing else is contacted', () => {
  test.each<[string, string, Announce, string?]>([
    [
      'Vercel with deployments',
      vercel.commitHost,
      (g, sha) => {
        vercel.status(g, sha);
        vercel.comments(g, sha);
        vercel.deployment(g, sha, 'Preview', vercel.commitHost);
      },
    ],
    [
      'Vercel without deployments',
      vercel.branchHost,
      (g, sha) => {
        vercel.status(g, sha);
        vercel.comments(g, sha);
      },
    ],
    [
      'a Vercel monorepo without deployments',
      vercel.branchHost,
      (g, sha) => {
        vercel.status(g, sha, 'success', 'shop');
        vercel.status(g, sha, 'success', 'shop-docs');
        vercel.comments(g, sha);
      },
      'shop',
    ],
    ['Netlify', netlify.pullHost, netlify.preview],
    ['Netlify, selected by the site’s name', netlify.pullHost, netlify.preview, 'shop'],
    ['Cloudflare Pages', cloudflare.pagesHost, cloudflare.pages],
    ['Cloudflare Workers', cloudflare.workerHost, cloudflare.worker],
    ['Render', render.hostOf('web'), (g, sha) => render.preview(g, sha, 'web')],
    [
      'Render, on a branch that is named like the service',
      render.hostOf('docs'),
      (g, sha) => {
        for (const service of ['web', 'docs', 'api docs']) render.preview(g, sha, service);
      },
      'docs',
    ],
    [
      'Railway',
      railway.host,
      (g, sha) => {
        railway.deployment(g, sha);
        railway.status(g, sha, 'web', railway.host);
      },
    ],
    [
      'Railway, beside a worker',
      railway.host,
      (g, sha) => {
        railway.deployment(g, sha);
        railway.status(g, sha, 'web', railway.host);
        railway.status(g, sha, 'jobs', null);
      },
    ],
    [
      'Railway, with "skip" in the host name',
      'skipper-pr-1.up.railway.app',
      (g, sha) => railway.status(g, sha, 'skipper', 'skipper-pr-1.up.railway.app'),
    ],
    [
      'one of two hosts',
      netlify.pullHost,
      (g, sha) => {
        vercel.deployment(g, sha, 'Preview – shop', vercel.commitHost);
        netlify.preview(g, sha);
      },
      'netlify/shop',
    ],
  ])('%s', async (_, host, announce, deployment = '') => {
    const { github, internet, start, preview } = await arrange();
    const run = pullRequest(github);
    preview(host);
    announce(github, run.headSha);
    expect(await start(run, { deployment })).toMatchObject(ONE_NEW_ERROR);
    expect(internet.contacted()).toEqual([host]);
    expect(internet.requests[0].headers).not.toHaveProperty('x-vercel-protection-bypass');
  });

  test('Vercel’s branch address is not audited until the build has finished', async () => {
    const { github, start, preview } = await arrange();
    const run = pullRequest(github);
    const hosted = preview(vercel.branchHost, site());
    vercel.status(github, run.headSha, 'pending');
    vercel.comments(github, run.headSha);
    github.addDeployment(run.headSha, 'storybook', {
      state: 'success',
      environment_url: 'https://ui.example.net',
    });
    github.before(POLL, 2, () => {
      hosted.files = untitled;
      github.deployments.length = 0;
      vercel.status(github, run.headSha);
    });
    expect(await start(run)).toMatchObject(ONE_NEW_ERROR);
  });

  test('Railway’s deployment event leads to the address in its status', async () => {
    const { github, internet, start, preview } = await arrange();
    const { headSha } = pullRequest(github);
    preview(railway.host);
    railway.status(github, headSha, 'web', railway.host);
    railway.status(github, headSha, 'api', 'api-shop-pr-1.up.railway.app');
    const environment_url = railway.dashboard('shop-pr-1');
    const run = deploymentStatus(github, headSha, 'shop / shop-pr-1', { environment_url });
    await start(run, { deployment: 'web' }, 'deployment');
    expect(statesOf(github, headSha)).toEqual(['pending', 'failure']);
    expect(internet.contacted()).toEqual([railway.host]);
  });

  test('a protected Vercel preview names the header, and opens with it', async () => {
    const { github, start, preview } = await arrange();
    const run = pullRequest(github);
    Object.assign(preview(vercel.commitHost), {
      headers: { server: 'Vercel' },
      onRequest: (headers) =>
        headers['x-vercel-protection-bypass'] === 'open-sesame' ? undefined : 401,
    });
    vercel.deployment(github, run.headSha, 'Preview', vercel.commitHost);
    expect((await start(run)).errors).toEqual([
      expect.stringMatching(/x-vercel-protection-bypass.*Dependabot/),
    ]);
    const headers = 'x-vercel-protection-bypass: open-sesame';
    expect(await start(run, { headers })).toMatchObject(ONE_NEW_ERROR);
    expect((await start(run, { headers: 'x-token: ' })).errors).toEqual([
      expect.stringContaining('is its secret set?'),
    ]);
  });
});

describe.concurrent('when no address comes', () => {
  test.each<[string, Announce, RegExp]>([
    [
      'Vercel',
      vercel.status,
      /commit status "Vercel" \(succeeded, no address\).*"deployment_status Events"/,
    ],
    [
      'Cloudflare Workers',
      (g, sha) => cloudflare.worker(g, sha, false),
      /check run "Workers Builds: shop".*preview_urls/,
    ],
    [
      'Railway',
      (g, sha) => {
        railway.deployment(g, sha);
        railway.status(g, sha, 'web', null);
      },
      /"shop - web".*"shop \/ shop-pr-1".*Railway domain/,
    ],
  ])(
    '%s: the error lists what was seen and the next step, even with `skip`',
    async (_, announce, error) => {
      const { github, internet, start } = await arrange();
      const run = pullRequest(github);
      announce(github, run.headSha);
      const step = await start(run, { wait: '0', 'on-no-preview': 'skip' });
      expect(step).toMatchObject({ exitCode: 1, errors: [expect.stringMatching(error)] });
      expect(step.errors[0]).not.toMatch(/raise `wait`/i);
      expect(internet.contacted()).toEqual([]);
    },
  );

  test('a finished build is not polled for the whole of `wait`', async () => {
    const { github, start } = await arrange();
    const run = pullRequest(github);
    vercel.status(github, run.headSha);
    expect((await start(run)).errors).toEqual([
      expect.stringContaining('deployment_status Events'),
    ]);
    expect(github.calls.filter((call) => POLL.test(call)).length).toBeLessThan(8);
  });

  test.each([
    'https://dashboard.heroku.com/apps/shop',
    'https://eu-west-1.console.aws.amazon.com/amplify',
    'https://vercel.com/acme/shop',
  ])('%s is not taken for the site, even if it is selected', async (link) => {
    const { github, internet, start } = await arrange();
    const run = pullRequest(github);
    github.addDeployment(run.headSha, 'review', { state: 'success', environment_url: link });
    github.addStatus(run.headSha, 'review', 'success', { target_url: link });
    expect((await start(run, { wait: '0', deployment: 'review' })).outputs.verdict).toBe('error');
    expect(internet.contacted()).toEqual([]);
  });

  test('a branch’s name selects no service', async () => {
    const { github, internet, start } = await arrange();
    const run = pullRequest(github);
    render.preview(github, run.headSha, 'web');
    render.preview(github, run.headSha, 'api', 'success', 'docs');
    const status = { state: 'success', environment_url: 'https://review.example.net' };
    Object.assign(github.addDeployment(run.headSha, 'review/docs/typo', status), {
      ref: 'docs/typo',
    });
    const { errors } = await start(run, { wait: '0', deployment: 'docs' });
    expect(errors).toEqual([
      expect.stringMatching(/No preview named "docs".*"docs\/typo - web PR #1"/),
    ]);
    expect(internet.contacted()).toEqual([]);
  });
});

describe.concurrent('several sites are listed with their `deployment` values', () => {
  test.each<[string, Announce, string]>([
    [
      'Render, while one is still building',
      (g, sha) => {
        render.preview(g, sha, 'web');
        render.preview(g, sha, 'docs', 'in_progress');
      },
      '"docs", "web"',
    ],
    [
      'Railway',
      (g, sha) => {
        railway.status(g, sha, 'web', railway.host);
        railway.status(g, sha, 'api', null, undefined, 'pending');
        g.before(POLL, 2, () => railway.status(g, sha, 'api', 'api-shop-pr-1.up.railway.app'));
      },
      '"api", "web"',
    ],
    [
      'two hosts',
      (g, sha) => {
        vercel.status(g, sha, 'pending');
        cloudflare.pages(g, sha);
      },
      '"cloudflare", "vercel"',
    ],
    [
      'one name on two hosts',
      (g, sha) => {
        cloudflare.worker(g, sha);
        netlify.preview(g, sha);
      },
      '"cloudflare/shop", "netlify/shop"',
    ],
    [
      'two environments of one project',
      (g, sha) => {
        vercel.deployment(g, sha, 'Preview', vercel.commitHost);
        vercel.deployment(g, sha, 'staging', 'shop-a1b2c3d4e-acme.vercel.app');
      },
      '"Preview", "staging"',
    ],
  ])('%s', async (_, announce, values) => {
    const { github, internet, start } = await arrange();
    const run = pullRequest(github);
    announce(github, run.headSha);
    expect((await start(run)).errors).toEqual([
      expect.stringContaining(`deployment to one of ${values}.`),
    ]);
    expect(internet.contacted()).toEqual([]);
  });
});

describe.concurrent('an address that moves on to the newest commit', () => {
  test('a re-run on Netlify audits its own commit', async () => {
    const { github, internet, start, preview } = await arrange();
    const [older] = [pullRequest(github), pullRequest(github)];
    netlify.preview(github, older.headSha);
    preview(netlify.pullHost, site());
    preview(netlify.commitHost);
    expect(await start(older)).toMatchObject(ONE_NEW_ERROR);
    expect(internet.contacted()).toEqual([netlify.commitHost]);
  });

  test.each(['before', 'during'])(
    'a push %s the audit on Render gives no verdict',
    async (when) => {
      const { github, start, preview } = await arrange();
      const run = pullRequest(github);
      render.preview(github, run.headSha, 'web');
      const hosted = preview(render.hostOf('web'), site());
      if (when === 'before') pullRequest(github);
      else hosted.onRequest = (_, path) => void (path === '/pricing/' && pullRequest(github));
      expect((await start(run)).errors).toEqual([
        expect.stringContaining('can no longer be audited'),
      ]);
    },
  );
});

describe.concurrent('`on-no-preview: skip`', () => {
  const SKIP = { 'on-no-preview': 'skip', wait: '0' };

  test.each([
    [untitled, 'fail'],
    [site(), 'pass'],
  ])('keeps the verdict of the last commit that was built (%#)', async (files, verdict) => {
    const { github, start, preview } = await arrange();
    preview(netlify.pullHost, files);
    const [built, , run] = [pullRequest(github), pullRequest(github), pullRequest(github)];
    netlify.preview(github, built.headSha);
    netlify.skip(github, run.headSha);
    const step = await start(run, SKIP);
    expect(step.outputs.verdict).toBe(verdict);
    expect(step.log).toContain(`the preview of ${built.headSha.slice(0, 7)} was audited`);
  });

  test('does not hide a failed build', async () => {
    const { github, start } = await arrange();
    vercel.status(github, pullRequest(github).headSha, 'failure');
    expect((await start(pullRequest(github), SKIP)).errors).toEqual([
      expect.stringContaining('failed, according to "Vercel"'),
    ]);
  });

  test('does not hide a failure from before a force-push, unless the label accepts it', async () => {
    const { github, start, preview } = await arrange();
    preview(netlify.pullHost);
    const first = pullRequest(github);
    netlify.preview(github, first.headSha);
    await start(first, SKIP);
    github.branches.delete('feature-1');
    const run = pullRequest(github);
    netlify.skip(github, run.headSha);
    for (let attempt = 1; attempt <= 2; attempt++)
      expect((await start(run, SKIP)).errors).toEqual([
        expect.stringContaining('The last audit of this pull request failed'),
      ]);
    expect((await start(label(github, 'crawlgate-accept'), SKIP)).outputs.verdict).toBe('skipped');
  });

  test('lets a merge queue pass', async () => {
    const { github, start } = await arrange();
    const { headSha } = pullRequest(github);
    netlify.preview(github, headSha);
    expect((await start(mergeGroup(github, 1, headSha), SKIP)).outputs.verdict).toBe('skipped');
  });
});

describe.concurrent('after a push to the default branch', () => {
  const QUICK = { ...LIVE, wait: '0' };
  const marked = (files: Record<string, string>, sha: string) => ({
    ...files,
    'dist/commit.txt': `${sha}\n`,
  });
  const MARKER = { ...LIVE, 'commit-marker': '/commit.txt' };

  test.each<[string, Announce]>([
    [
      'Vercel with deployments',
      (g, sha) => {
        vercel.status(g, sha);
        vercel.deployment(g, sha, 'Production', vercel.commitHost);
      },
    ],
    ['Vercel without deployments', vercel.status],
    [
      'Vercel, after a fast-forward merge',
      (g, sha) => {
        vercel.comments(g, sha);
        vercel.status(g, sha);
      },
    ],
    ['Cloudflare Pages', (g, sha) => cloudflare.pages(g, sha, null)],
    ['Cloudflare Workers', (g, sha) => cloudflare.worker(g, sha, false)],
    [
      'Railway',
      (g, sha) => {
        railway.deployment(g, sha, 'production');
        railway.status(g, sha, 'web', 'web-production-1a2b.up.railway.app', 'production');
      },
    ],
  ])('%s: production is audited and labelled with the commit', async (_, announce) => {
    const { github, internet, start, production, saved } = await arrange();
    const run = push(github);
    production(untitled);
    announce(github, run.sha);
    expect(await start(run, QUICK)).toMatchObject(ONE_NEW_ERROR);
    expect(internet.contacted()).toEqual([PRODUCTION]);
    expect(saved().commit).toBe(run.sha);
  });

  test.each<[string, string, Announce]>([
    [
      'Vercel with deployments',
      vercel.commitHost,
      (g, sha) => {
        vercel.status(g, sha);
        vercel.deployment(g, sha, 'Preview', vercel.commitHost);
      },
    ],
    [
      'Vercel without deployments',
      'shop-git-main-acme.vercel.app',
      (g, sha) => {
        vercel.status(g, sha);
        vercel.comments(g, sha, 'shop-git-main-acme.vercel.app');
      },
    ],
    ['Cloudflare Pages', cloudflare.pagesHost, (g, sha) => cloudflare.pages(g, sha, 'main')],
  ])(
    '%s: if another branch is production, the preview is the baseline',
    async (_, host, announce) => {
      const { github, start, preview, saved } = await arrange();
      const run = push(github);
      preview(host, site());
      announce(github, run.sha);
      expect(await start(run, QUICK)).toMatchObject({
        exitCode: 0,
        log: expect.stringContaining('built main as a preview'),
      });
      expect(saved()).toMatchObject({ commit: run.sha, site: { auditedUrl: `https://${host}/` } });
    },
  );

  test('a pull request’s preview of the same commit is no evidence', async () => {
    const { github, start, production, saved } = await arrange();
    const run = push(github);
    production();
    netlify.preview(github, run.sha);
    await start(run, QUICK);
    expect(saved()).toMatchObject({ commit: null, site: { environment: 'production' } });
  });

  test('after a slow build that nothing announced, the next authors are not blamed', async () => {
    const { github, start, preview, production, saved } = await arrange();
    const live = production();
    expect((await start(push(github), QUICK)).log).toContain('Set commit-marker to wait');
    expect(saved().commit).toBeNull();
    live.files = untitled;

    const pull = pullRequest(github);
    netlify.preview(github, pull.headSha);
    preview(netlify.pullHost);
    expect((await start(pull)).outputs).toMatchObject({ verdict: 'pass', 'new-errors': '0' });
    expect(await start(push(github), QUICK)).toMatchObject({
      exitCode: 0,
      warnings: [expect.stringContaining('an earlier commit may be the cause')],
      summary: expect.stringContaining('/pricing/'),
    });
  });

  test('a pull request still fails for its own regression against such a baseline', async () => {
    const { github, start, preview, production } = await arrange();
    production();
    await start(push(github), QUICK);
    const pull = pullRequest(github);
    netlify.preview(github, pull.headSha);
    preview(netlify.pullHost);
    expect(await start(pull, LIVE)).toMatchObject(ONE_NEW_ERROR);
  });

  test('a skipped build keeps the label of the commit that is still live', async () => {
    const { github, start, production, saved } = await arrange();
    const { commit } = saved();
    const run = push(github);
    production();
    vercel.status(github, run.sha, 'success', undefined, 'Canceled by Ignored Build Step');
    await start(run, LIVE);
    expect(github.artifactsNamed(BASELINE)).toHaveLength(2);
    expect(saved().commit).toBe(commit);
  });

  test('a schedule labels its baseline only with a commit that was seen live', async () => {
    const { github, start, production, saved } = await arrange();
    const { commit } = saved();
    production();
    await start(schedule(github), { ...LIVE, name: '' }, 'schedule');
    expect(saved().commit).toBe(commit);
    github.commit('main');
    await start(schedule(github), { ...LIVE, name: '' }, 'schedule');
    expect(saved().commit).toBeNull();
  });

  test('`commit-marker` waits for a slow build, and is evidence', async () => {
    const { github, start, production, saved } = await arrange();
    const live = production(marked(site(), saved().commit!));
    const run = push(github);
    let polls = 0;
    live.onRequest = (_, path) => {
      if (path === '/commit.txt' && ++polls === 3) live.files = marked(untitled, run.sha);
    };
    expect(await start(run, MARKER)).toMatchObject(ONE_NEW_ERROR);
    expect(saved().commit).toBe(run.sha);
  });

  test('`commit-marker` can be a short hash in a header', async () => {
    const { github, start, production, saved } = await arrange();
    const run = push(github);
    production().headers = { 'x-commit': run.sha.slice(0, 7) };
    await start(run, { ...QUICK, 'commit-marker': '/' });
    expect(saved().commit).toBe(run.sha);
  });

  test('nothing is saved if the marker shows an earlier or a later commit, or is missing', async () => {
    const { github, start, production, saved } = await arrange();
    const earlier = saved().commit!;
    const [run, later] = [push(github), push(github)];
    const attempt = (files: Record<string, string>, inputs = {}) => {
      production(files);
      return start(run, { ...MARKER, wait: '0', ...inputs });
    };
    expect((await attempt(marked(site(), earlier))).errors[0]).toContain(
      `it shows ${earlier.slice(0, 7)}`,
    );
    expect((await attempt(site())).errors[0]).toContain('it responds with 404');
    expect((await attempt(site(), { 'commit-marker': '//example.net/a' })).errors[0]).toContain(
      'must be a path on the audited site',
    );
    expect((await attempt(marked(site(), later.sha))).notices[0]).toContain('is already live');
    expect(github.artifactsNamed(BASELINE)).toHaveLength(1);
  });
});
