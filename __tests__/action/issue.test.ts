import { describe, expect, test } from 'vitest';
import { ACTIONS_BOT, GitHub, schedule, workflowDispatch } from '../support/github/index.js';
import { host, runWorkflow, site, stepOf, untitled } from './fixtures.js';

/** A site that had no problems yesterday, and a function that runs the next day's audit. */
async function monitor(inputs: Record<string, string> = {}) {
  const github = await GitHub.start();
  const production = await host();
  const given = { 'site-url': production.url, retries: '0', ...inputs };
  const nextDay = (files: Record<string, string>, start = schedule, more = {}) => {
    production.files = files;
    return runWorkflow('schedule', github, start(github), { with: given, ...more });
  };
  expect(await nextDay(site())).toMatchObject({ exitCode: 0, warnings: [] });
  expect(github.issues).toEqual([]);
  return { github, production, nextDay };
}

describe.concurrent('the tracking issue', () => {
  test('is opened, updated, and closed only once the regressions are gone', async () => {
    const { github, nextDay } = await monitor();
    const lookalike = github.addIssue('visitor', 'Hello', '<!-- crawlgate-production -->\nHello');
    expect(await nextDay(untitled)).toMatchObject({ exitCode: 1, warnings: [] });
    const [, issue] = github.issues;
    expect(issue).toMatchObject({ author: ACTIONS_BOT, title: 'SEO regressions on production' });

    await nextDay(site(null, ['/gone/']));
    expect(issue.body).toMatch(/\/gone\//);
    await nextDay(untitled);
    expect(issue).toMatchObject({ state: 'open', body: expect.stringContaining('/pricing/') });

    expect(await nextDay(site(), workflowDispatch)).toMatchObject({ exitCode: 0, warnings: [] });
    expect(github.issues).toEqual([
      { ...lookalike, state: 'open' },
      { ...issue, state: 'closed' },
    ]);
    expect(github.comments).toMatchObject([{ issue: issue.number }]);
  });

  test('stays open for a page removed with its links, even after old artifacts expire', async () => {
    const { github, nextDay } = await monitor({ 'fail-on': 'never' });
    const shrunk = { 'dist/index.html': site()['dist/index.html'].replace('/pricing/', '/') };
    for (let day = 0; day < 3; day++) {
      const earlier = [...github.artifacts];
      expect((await nextDay(shrunk)).exitCode).toBe(0);
      earlier.forEach((artifact) => (artifact.expired = 'listed'));
    }
    expect(github.issues).toMatchObject([
      { state: 'open', body: expect.stringContaining('/pricing/') },
    ]);
  });

  test('stays open while the page does not respond', async () => {
    const { github, production, nextDay } = await monitor();
    // Enough pages that the audit can finish when one page does not respond.
    const paths = Array.from({ length: 20 }, (_, i) => `/item-${i}/`);
    const page = site()['dist/pricing/index.html'];
    const items = paths.map((path) => [
      `dist${path}index.html`,
      page.replaceAll('anvils', path).replaceAll('pricing', path),
    ]);
    const larger = (title?: null) => ({ ...site(title, paths), ...Object.fromEntries(items) });
    await nextDay(larger());
    await nextDay(larger(null));
    production.statuses['/pricing/'] = 429;
    const step = await nextDay(larger(null));
    expect(step).toMatchObject({
      exitCode: 0,
      warnings: [expect.stringMatching(/stays open.*pricing/)],
    });
    expect(github.issues).toMatchObject([{ state: 'open' }]);
  });

  test('stays open, and says why, when its snapshot is lost', async () => {
    const { github, nextDay } = await monitor();
    await nextDay(untitled);
    github.artifactsNamed('crawlgate-issue-production')[0].expired = 'listed';
    expect((await nextDay(untitled)).warnings).toEqual([expect.stringContaining('stays open')]);
    expect(github.issues).toMatchObject([{ state: 'open' }]);
  });

  test('accepts its regressions when a user closes it', async () => {
    const { github, nextDay } = await monitor();
    await nextDay(untitled);
    github.issues[0].state = 'closed';
    expect((await nextDay(untitled)).exitCode).toBe(0);
    expect(github.issues).toMatchObject([{ state: 'closed' }]);
  });

  test('names the permission that it lacks', async () => {
    const { nextDay } = await monitor();
    const permissions = { ...stepOf('schedule').permissions, issues: 'read' };
    const step = await nextDay(untitled, schedule, { permissions });
    expect(step).toMatchObject({
      exitCode: 1,
      warnings: [expect.stringContaining('`issues: write`')],
    });
  });
});
