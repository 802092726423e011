import type { Announcement } from '../../hosts/announcement.js';
import type { Job } from '../job.js';
import { isSelected } from './announcement.js';
import { fromCheckRun, fromDeployment, fromStatus } from './parse.js';

/** A GitHub API where hosts announce builds. It is always queried by commit, never by branch. */
export interface Source {
  permission: string;
  read(job: Job, commit: string, hasSelector: boolean): Promise<(Announcement | undefined)[]>;
}

const deployments: Source = {
  permission: 'deployments: read',
  async read({ client, run }, sha) {
    const { repos } = client.rest;
    const all = await client.paginate(repos.listDeployments, { ...run.repo, sha, per_page: 100 });
    const newest = new Map(all.sort((a, b) => a.id - b.id).map((each) => [each.environment, each]));
    return Promise.all(
      [...newest.values()].map(async (deployment) => {
        const query = { ...run.repo, deployment_id: deployment.id, per_page: 100 };
        const { data } = await repos.listDeploymentStatuses(query);
        const statuses = data.sort((a, b) => b.id - a.id);
        // A job with an `environment` creates a deployment too. This job must not wait for its own.
        const isOwn = statuses.some(({ log_url }) => log_url?.startsWith(`${run.url}/`));
        const found = fromDeployment(deployment, statuses);
        return isOwn && found.state === 'pending' ? undefined : found;
      }),
    );
  },
};

const statuses: Source = {
  permission: 'statuses: read',
  async read({ client, run, names }, ref, hasSelector) {
    const query = { ...run.repo, ref, per_page: 100 };
    const all = await client.paginate(client.rest.repos.listCommitStatusesForRef, query);
    const newest = new Map(all.sort((a, b) => a.id - b.id).map((each) => [each.context, each]));
    newest.delete(names.statusContext);
    return [...newest.values()].map((status) => fromStatus(status, hasSelector));
  },
};

const checkRuns: Source = {
  permission: 'checks: read',
  async read({ client, run }, ref, hasSelector) {
    const query = { ...run.repo, ref, per_page: 100 };
    const all = await client.paginate(client.rest.checks.listForRef, query);
    const newest = new Map(all.sort((a, b) => a.id - b.id).map((each) => [each.name, each]));
    return [...newest.values()].map((check) => fromCheckRun(check, hasSelector));
  },
};

export const SOURCES: readonly Source[] = [deployments, statuses, checkRuns];

/** Fetches the source's announcements for the commit, filtered by the `deployment` input. */
export async function readSource(
  job: Job,
  source: Source,
  commit: string,
  selector: string,
): Promise<Announcement[]> {
  const all = await source.read(job, commit, selector !== '');
  return all.filter((each) => each !== undefined).filter((each) => isSelected(each, selector));
}
