import { expect, test } from 'vitest';
import {
  label,
  merge,
  mergeGroup,
  pullRequest,
  push,
  rerun,
  schedule,
} from '../support/github/index.js';
import {
  audit,
  host,
  hostPreview,
  runWorkflow,
  site,
  statesOf,
  untitled,
  withBaseline,
} from './fixtures.js';

const LABEL = 'crawlgate-accept';
const broken = { files: untitled };

test.concurrent(
  'the label accepts regressions with a note, and stops applying after the merge',
  async () => {
    const github = await withBaseline();
    const first = pullRequest(github);
    expect((await runWorkflow('directory', github, label(github, 'bug'), broken)).exitCode).toBe(1);
    expect((await runWorkflow('directory', github, label(github, LABEL), broken)).exitCode).toBe(0);
    expect(github.comments[0].body).toMatch(/#1.*crawlgate-accept/);
    // A re-run's event still lacks the label.
    expect((await audit(github, rerun(github, first), broken)).exitCode).toBe(0);

    expect(await runWorkflow('directory', github, merge(github), broken)).toMatchObject({
      exitCode: 0,
      warnings: [],
    });
    expect(
      (await audit(github, schedule(github), { files: site(null, ['/gone/']) })).exitCode,
    ).toBe(1);
  },
);

test.concurrent(
  'a later push honours the label when the merge’s own run never saved a baseline',
  async () => {
    const github = await withBaseline();
    pullRequest(github);
    label(github, LABEL);
    merge(github);
    const inputs = { 'site-url': (await host(untitled)).url, wait: '0' };
    const step = await runWorkflow('after-deploy', github, push(github), { with: inputs });
    expect(step).toMatchObject({ exitCode: 0, warnings: [] });
  },
);

test.concurrent(
  'a removed label, or a label on another pull request, accepts nothing',
  async () => {
    const github = await withBaseline();
    pullRequest(github, { number: 2 });
    label(github, LABEL, 2);
    pullRequest(github);
    const run = label(github, LABEL);
    github.pulls.get(1)!.labels = [];
    expect((await audit(github, run, broken)).exitCode).toBe(1);
    expect((await audit(github, merge(github), broken)).exitCode).toBe(1);
  },
);

test.concurrent(
  'a merge queue uses the labels of its own pull request and of those ahead of it only',
  async () => {
    const github = await withBaseline();
    for (const number of [1, 2, 3]) pullRequest(github, { number });
    label(github, LABEL, 2);
    const first = mergeGroup(github, 1);
    const second = mergeGroup(github, 2, first.sha);
    const runs = [first, second, mergeGroup(github, 3, second.sha)];
    const steps = await Promise.all(
      runs.map((run) => runWorkflow('directory', github, run, broken)),
    );
    expect(steps.map(({ outputs }) => outputs.verdict)).toEqual(['fail', 'pass', 'pass']);
    expect(steps.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(github.comments).toEqual([]);
  },
);

test.concurrent(
  'under the deployment workflow, labelling finds the preview again and sets the status',
  async () => {
    const github = await withBaseline();
    const { headSha } = pullRequest(github);
    github.addDeployment(headSha, 'Preview', {
      state: 'success',
      environment_url: (await hostPreview(untitled)).url,
    });
    await runWorkflow('deployment', github, label(github, 'SEO ok'), {
      with: { 'accept-label': 'seo OK' },
    });
    expect(statesOf(github, headSha)).toEqual(['pending', 'success']);
  },
);

test.concurrent('an empty `accept-label` turns it off', async () => {
  const github = await withBaseline();
  pullRequest(github);
  expect(
    (await audit(github, label(github, LABEL), { ...broken, with: { 'accept-label': '' } }))
      .exitCode,
  ).toBe(1);
});
