import { describe, expect, test } from 'vitest';
import {
  deploymentStatus,
  GitHub,
  mergeGroup,
  pullRequest,
  push,
  repositoryDispatch,
  tag,
} from '../support/github/index.js';
import {
  audit,
  BASELINE,
  downloads,
  host,
  hostPreview,
  plant,
  runWorkflow,
  site,
  stepOf,
  untitled,
  withBaseline,
} from './fixtures.js';

/** Audits a preview of the head commit, as a host would build it. */
async function auditPreview(github: GitHub, run: ReturnType<typeof push>, files = site()) {
  github.addDeployment(run.headSha, 'Preview', {
    state: 'success',
    environment_url: (await hostPreview(files)).url,
  });
  return runWorkflow('preview', github, run);
}

/** A pull request whose base has had another commit, with its own baseline, since it branched. */
async function behind() {
  const github = await withBaseline();
  pullRequest(github);
  const tip = await plant(github, push(github));
  return { github, mergeBase: github.artifacts[0], tip, run: pullRequest(github) };
}

describe.concurrent('which baseline', () => {
  test('a preview takes the merge base’s, and the comment says which', async () => {
    const { github, mergeBase, run } = await behind();
    await auditPreview(github, run);
    expect(downloads(github)).toEqual([mergeBase.id]);
    expect(github.comments[0].body).toContain(`\`main\` at \`${mergeBase.run.sha.slice(0, 7)}\``);
  });

  test('a directory or localhost build takes that of the tip that it was merged with', async () => {
    const { github, tip, run } = await behind();
    await plant(github, push(github));
    await audit(github, run);
    await audit(github, run, { with: { directory: '', url: (await host()).url } });
    expect(downloads(github)).toEqual([tip.id, tip.id]);
  });

  test('a build of a checkout of the head takes the merge base’s', async () => {
    const { github, mergeBase, run } = await behind();
    await audit(github, run, { files: { ...site(), '.git/HEAD': `${run.headSha}\n` } });
    expect(downloads(github)).toEqual([mergeBase.id]);
  });

  test('then the nearest ancestor’s, though an older commit was saved later', async () => {
    const github = await GitHub.start();
    const older = push(github);
    const nearest = await plant(github, push(github));
    await plant(github, older);
    for (let i = 0; i < 120; i++) github.commit('main');
    const run = pullRequest(github);
    await plant(github, push(github));
    await auditPreview(github, run, untitled);
    expect(downloads(github)).toEqual([nearest.id]);
    expect(github.comments[0].body).toContain('nearest ancestor');
  });

  test('then the newest, whatever its id and its page of the listing', async () => {
    const github = await GitHub.start();
    const run = pullRequest(github);
    for (let i = 0; i < 250; i++) await plant(github, push(github));
    const newest = github.artifacts.at(-1)!;
    await auditPreview(github, run, untitled);
    expect(downloads(github)).toEqual([newest.id]);
    expect(github.comments[0].body).toContain('the newest was used');
  });

  test('a dispatch’s baseline is found by the commit it audited, not by the tip it ran on', async () => {
    const github = await withBaseline();
    const sha = github.commit('main');
    const run = pullRequest(github);
    github.commit('main');
    const dispatch = repositoryDispatch(github, 'deployed', { sha });
    await audit(github, dispatch, { files: untitled, with: { 'commit-status': 'false' } });
    expect((await auditPreview(github, run, untitled)).outputs.verdict).toBe('pass');
  });

  test('the base branch’s comes before the default branch’s, which stands in for it', async () => {
    const github = await withBaseline();
    const [ofMain] = github.artifacts;
    github.commit('next');
    await audit(github, pullRequest(github, { base: 'next' }));
    const ofNext = await plant(github, push(github, 'next'));
    await plant(github, push(github));
    await audit(github, pullRequest(github));
    expect(downloads(github)).toEqual([ofMain.id, ofNext.id]);
  });

  test('a merge queue takes that of the commit it builds on', async () => {
    const { github, tip } = await behind();
    const step = await runWorkflow('directory', github, mergeGroup(github), { files: untitled });
    expect(step).toMatchObject({ exitCode: 1, warnings: [] });
    expect(downloads(github)).toEqual([tip.id]);
  });

  test('never a fork’s, a pull request’s, another branch’s or an unmerged deployment’s', async () => {
    const github = await withBaseline();
    const [{ id, run: landed }] = github.artifacts;
    const asTip = { headSha: landed.sha, headBranch: 'main' };
    for (const run of [
      Object.assign(pullRequest(github, { number: 2, fromFork: true }), asTip),
      Object.assign(push(github, 'theirs'), asTip, { fromFork: true }),
      Object.assign(pullRequest(github, { number: 3 }), asTip),
      Object.assign(pullRequest(github, { number: 4 }), asTip, { event: 'pull_request_target' }),
      push(github, 'feature-1'),
      Object.assign(deploymentStatus(github, github.commit('other')), { headBranch: 'main' }),
    ]) {
      await plant(github, run);
    }
    await audit(github, pullRequest(github));
    expect(downloads(github)).toEqual([id]);

    github.artifacts[0].expired = 'listed';
    expect((await audit(github, pullRequest(github))).outputs['score-delta']).toBe('');
  });

  test('never one that a dispatch on the default branch made of an unmerged commit', async () => {
    const github = await withBaseline();
    await plant(github, repositoryDispatch(github, 'deployed', {}), {
      commit: github.commit('other'),
    });
    const step = await audit(github, pullRequest(github));
    expect(step.warnings).toEqual([expect.stringContaining('had not landed')]);
    expect(downloads(github).at(-1)).toBe(github.artifacts[0].id);
  });

  test.each(['push', 'release'] as const)(
    'a tag, on %s, is held to thresholds against the named one',
    async (event) => {
      const github = await withBaseline();
      const named = await plant(github, push(github), { name: `${BASELINE}-production` });
      const run = tag(github, 'v2.0.0', event);
      const inputs = { 'fail-on': 'never', 'min-score': '0', 'max-score-drop': '0' };
      const step = await audit(github, run, {
        ...stepOf('release'),
        files: untitled,
        with: { ...stepOf('release').with, ...inputs },
      });
      expect(step).toMatchObject({
        exitCode: 1,
        errors: expect.arrayContaining([expect.stringMatching(/score/)]),
        warnings: [],
      });
      expect(downloads(github)).toEqual([named.id]);
      expect(github.artifacts.filter(({ name }) => name.startsWith(BASELINE))).toHaveLength(2);
    },
  );
});
