import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { hunksOf, type ChangedFile } from '../fix/locate/diff.js';
import type { Repository } from '../fix/locate/locate.js';
import type { Options } from '../types/options.js';
import { orWarn } from './client.js';
import type { Job } from './job.js';
import { getPull } from './pulls.js';

/** Undefined once the pull request has moved on, as its lines are then not the audited commit's. */
async function pullFiles(job: Job, number: number): Promise<ChangedFile[] | undefined> {
  const { client, run } = job;
  const query = { ...run.repo, pull_number: number, per_page: 100 };
  const files = await client.paginate(client.rest.pulls.listFiles, query);
  if ((await getPull(job, number)).head !== run.commit) return undefined;
  return files.map(({ filename, previous_filename, status, patch }) => ({
    path: filename,
    vacated: status === 'removed' ? filename : status === 'renamed' ? previous_filename : undefined,
    hunks: hunksOf(patch ?? ''),
  }));
}

/** Where source lines are looked for. With no checkout, `source` only names the site's folder. */
export function openRepository(
  job: Job,
  { source: named }: Options,
): { source: string | undefined; repository: Repository } {
  const workspace = process.env.GITHUB_WORKSPACE ?? '.';
  const hasCheckout = existsSync(join(workspace, '.git'));
  const source = hasCheckout
    ? (named ?? workspace)
    : named && existsSync(named)
      ? named
      : undefined;
  const folder = relative(workspace, named ?? workspace).replaceAll(sep, '/');
  // A checkout with a `path` has the repository's root below the workspace.
  const [top = '', ...rest] = folder.split('/');
  const inner = !hasCheckout && existsSync(join(workspace, top, '.git')) ? rest.join('/') : folder;

  const { pull } = job.run;
  const changedFiles =
    pull &&
    ((): Promise<ChangedFile[] | undefined> =>
      orWarn('The pull request’s diff was not read', 'pull-requests: write', () =>
        pullFiles(job, pull.number),
      ));
  return { source, repository: { prefix: inner && `${inner}/`, changedFiles } };
}
