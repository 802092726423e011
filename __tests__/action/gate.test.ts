import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { projectRoot } from '../support/bundle.js';
import { GitHub, manifest, pullRequest, push, runStep } from '../support/github/index.js';
import {
  audit,
  BASELINE,
  filesIn,
  host,
  runWorkflow,
  site,
  untitled,
  withBaseline,
} from './fixtures.js';

test.concurrent(
  'a push saves a baseline, a dropped title fails, and fixing it updates the comment',
  async () => {
    const github = await GitHub.start();
    const landed = push(github);
    const saved = await runWorkflow('directory', github, landed, {
      files: site(),
      newProcess: true,
    });
    expect(saved).toMatchObject({ exitCode: 0, warnings: [] });
    expect(github.artifactsNamed(BASELINE)).toHaveLength(1);

    const broken = await runWorkflow('directory', github, pullRequest(github), {
      files: untitled,
      newProcess: true,
    });
    expect(broken).toMatchObject({ exitCode: 1, warnings: [] });
    expect(github.comments).toHaveLength(1);
    const [{ id, body }] = github.comments;
    expect(body).toMatch(/❌[^]*title[^]*`\/pricing\/`/i);
    expect(body).toContain(`compared with \`main\` at \`${landed.sha.slice(0, 7)}\``);
    expect(body).toContain(broken.summary);
    expect(broken.errors[0]).toContain('/pricing/');

    const fixed = await runWorkflow('directory', github, pullRequest(github), { files: site() });
    expect(fixed).toMatchObject({ exitCode: 0, errors: [], warnings: [] });
    expect(github.comments).toMatchObject([{ id, body: expect.stringContaining('✅') }]);
    expect(github.artifactsNamed(BASELINE)).toHaveLength(1);
    expect(github.statuses).toEqual([]);
  },
);

test.concurrent('sets every output, and links to the uploaded report', async () => {
  const github = await withBaseline();
  const { outputs } = await audit(github, pullRequest(github), { files: untitled });
  const report = JSON.parse(readFileSync(outputs['report-path'], 'utf8'));
  expect(Object.keys(outputs)).toEqual(Object.keys(manifest.outputs));
  expect(outputs).toMatchObject({
    verdict: 'fail',
    score: String(report.score),
    'new-errors': '1',
    fixed: '0',
  });
  expect(Number(outputs['score-delta'])).toBeLessThan(0);

  const [{ id, zip }] = github.artifactsNamed('crawlgate-report');
  expect(Object.keys(filesIn(zip)).sort()).toEqual([
    'badge.svg',
    'report.html',
    'report.json',
    'report.md',
    'snapshot.json.gz',
  ]);
  expect(github.comments[0].body).toContain(`/artifacts/${id})`);
});

test.concurrent('`name` keeps the baselines and comments of two sites apart', async () => {
  const github = await GitHub.start();
  const landed = push(github);
  await audit(github, landed, { with: { name: 'docs' } });
  await audit(github, landed, { with: { name: 'apps/shop' }, files: untitled });
  const pull = pullRequest(github);
  const docs = await audit(github, pull, { with: { name: 'docs' }, files: untitled });
  const shop = await audit(github, pull, { with: { name: 'apps/shop' }, files: untitled });
  expect([docs.exitCode, shop.exitCode]).toEqual([1, 0]);
  expect(github.comments.map(({ body }) => /Site: (.*)/.exec(body)?.[1])).toEqual([
    '`docs`',
    '`apps/shop`',
  ]);
});

test.concurrent('a site behind a login wall is not audited, and saves no baseline', async () => {
  const github = await GitHub.start();
  const walled = await host();
  walled.statuses = { '/': 401, '/robots.txt': 401, '/sitemap.xml': 401 };
  const step = await audit(github, push(github), { with: { directory: '', url: walled.url } });
  expect(step).toMatchObject({ exitCode: 1, outputs: { verdict: 'error' } });
  expect(step.summary).toContain('no audit could be made');
  expect(github.artifacts).toEqual([]);
});

test.concurrent('a push that deletes a branch is skipped', async () => {
  const github = await GitHub.start();
  const run = push(github, 'old');
  Object.assign(run.payload, { deleted: true });
  expect(await audit(github, run)).toMatchObject({ exitCode: 0, outputs: { verdict: 'skipped' } });
});

test.concurrent(
  'our own CI job passes the example before its change, and fails it after',
  async () => {
    const github = await GitHub.start();
    const { permissions, jobs } = parse(
      readFileSync(join(projectRoot, '.github/workflows/ci.yml'), 'utf8'),
    );
    const run = push(github);
    const runJobStep = (id: string, more = {}) => {
      const inputs = jobs.example.steps.find((step: { id?: string }) => step.id === id).with;
      const given = { ...inputs, directory: join(projectRoot, inputs.directory), ...more };
      return runStep(github, run, { permissions, with: given });
    };
    const before = await runJobStep('before');
    const after = await runJobStep('after', { baseline: before.outputs['snapshot-path'] });
    expect(before).toMatchObject({ warnings: [], outputs: { verdict: 'pass' } });
    expect(after).toMatchObject({ exitCode: 1, outputs: { verdict: 'fail' } });
  },
);

test.concurrent('a lost page is counted in the outputs, the comment and the summary', async () => {
  const github = await withBaseline();
  const { 'dist/pricing/index.html': removed, ...files } = site();
  const { outputs, summary } = await audit(github, pullRequest(github), { files });
  expect([removed !== undefined, outputs.lost, outputs.unverified]).toEqual([true, '1', '0']);
  for (const text of [summary, github.comments[0].body])
    expect(text).toMatch(/^\d+ pages: \d+ kept, 1 lost · /m);
});
