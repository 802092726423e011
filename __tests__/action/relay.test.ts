import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  GitHub,
  pullRequest,
  push,
  rerun,
  workflowRun,
  type WorkflowRun,
} from '../support/github/index.js';
import { audit, runWorkflow, site, untitled, withBaseline, zipOf } from './fixtures.js';

const fork = { fromFork: true, branch: 'main' };
const relay = (github: GitHub, run: WorkflowRun, conclusion = 'failure') =>
  runWorkflow('fork-comment', github, workflowRun(github, run, conclusion));

async function auditOfFork() {
  const github = await withBaseline();
  const { outputs } = await audit(github, pullRequest(github, fork), { files: untitled });
  return JSON.parse(readFileSync(outputs['report-path'], 'utf8'));
}
let made: ReturnType<typeof auditOfFork> | undefined;

/** Relays a real report after the fork has edited it. */
async function relayEdited(edit: (report: Awaited<typeof made>) => unknown) {
  const report = structuredClone(await (made ??= auditOfFork()));
  edit(report);
  const github = await GitHub.start();
  pullRequest(github, { number: 2 });
  const run = pullRequest(github, fork);
  github.addArtifact(run, 'crawlgate-report', zipOf('report.json', JSON.stringify(report)));
  return { github, step: await relay(github, run) };
}

test.concurrent(
  'a fork’s audit decides the check, and the second workflow posts the comment',
  async () => {
    const github = await withBaseline();
    pullRequest(github, { number: 2, branch: 'main', base: 'release' });
    for (const [files, conclusion, mark] of [
      [untitled, 'failure', '❌'],
      [site(), 'success', '✅'],
    ] as const) {
      const run = pullRequest(github, fork);
      const { exitCode } = await runWorkflow('directory', github, run, { files });
      expect(exitCode).toBe(conclusion === 'failure' ? 1 : 0);
      expect(await relay(github, run, conclusion)).toMatchObject({ exitCode: 0, warnings: [] });
      expect(github.comments).toMatchObject([{ issue: 1, body: expect.stringContaining(mark) }]);
    }
  },
);

test.concurrent('text in the report stays text, and cannot pick the pull request', async () => {
  const hostile = '<img src=x> [pay](//evil.invalid) @acme/admins\n::error::x';
  const { github, step } = await relayEdited((report) => {
    Object.assign(report, { pull: 2, reasons: [hostile], notes: [hostile] });
    Object.assign(report.causes[0], { title: hostile, fix: { text: hostile } });
    report.baseline.source = hostile;
  });
  expect(step).toMatchObject({ exitCode: 0, errors: [] });
  expect(github.comments).toMatchObject([{ issue: 1, body: expect.stringContaining('img src') }]);
  const outsideCode = github.comments[0].body.replace(/`[^`]*`/g, '');
  expect(outsideCode).not.toMatch(/(?<!\\)<img|(?<!\\)\[pay|@acme/);
});

test.concurrent.each(['score', 'grade', 'causes'])(
  'markup in place of %s is refused',
  async (field) => {
    const { github, step } = await relayEdited((report) => (report[field] = '<img src=x>'));
    expect(step).toMatchObject({
      exitCode: 1,
      errors: [expect.stringContaining('not a crawlgate report')],
    });
    expect(github.comments).toEqual([]);
  },
);

test.concurrent(
  'a re-run that failed early does not post the report of its first attempt',
  async () => {
    const github = await withBaseline();
    const run = pullRequest(github, fork);
    await audit(github, run);
    await relay(github, rerun(github, run));
    expect(github.comments).toMatchObject([
      { body: expect.stringContaining('no audit could be made') },
    ]);
  },
);

test.concurrent('posts nothing for an old commit, a cancelled run or a push', async () => {
  const github = await GitHub.start();
  const [older, newer] = [pullRequest(github, fork), pullRequest(github, fork)];
  const steps = await Promise.all([
    relay(github, older),
    relay(github, newer, 'cancelled'),
    relay(github, push(github)),
  ]);
  expect(steps.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
  expect(github.comments).toEqual([]);
});

test.concurrent(
  'a report too long for a comment is cut at whole sections, and says what is left out',
  async () => {
    const { github } = await relayEdited((report) => {
      const long = '*_'.repeat(200);
      const cause = { ...report.causes[0], title: long, fix: { text: long, snippet: long } };
      report.causes = Array.from({ length: 300 }, () => cause);
    });
    const [{ body }] = github.comments;
    expect(body.length).toBeGreaterThan(60_000);
    expect(body).toMatch(/Left out to fit.*regressions, Suggested fixes/);
    expect(body.split('<details>')).toHaveLength(body.split('</details>').length);
  },
);
