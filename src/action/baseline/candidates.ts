import { listOwnArtifacts, type Artifact } from '../artifacts/list.js';
import { statusOf } from '../client.js';
import { isInHistory, lineage } from '../history.js';
import type { Job } from '../job.js';
import type { BaseCommit } from './base-commit.js';

export interface Candidate {
  artifact: Artifact;
  /** The branch that it must be of. Undefined when its commit is known to be in the history. */
  branch?: string;
}

/** These run the workflow as it stands on the run's branch. No pull request event is among them. */
const BRANCH_EVENTS = new Set([
  'push',
  'release',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'workflow_run',
]);

/** These run the workflow of a commit that can be anyone's, whatever branch the run names. */
const COMMIT_EVENTS = new Set(['deployment', 'deployment_status']);

/** An artifact is listed under its run's commit. When that is not the audited one, it has a twin. */
export const perCommitName = (name: string, commit: string): string => `${name}.${commit}`;

/** The newest of the branch that the run is bound for, then of the default branch. */
export function newestOf({ run }: Job, artifacts: Artifact[]): Candidate[] {
  const branches = new Set([run.baseBranch ?? run.branch ?? run.defaultBranch, run.defaultBranch]);
  return [...branches].flatMap((branch) =>
    artifacts
      .filter((each) => [branch, null, each.commit].includes(each.branch))
      .map((artifact) => ({ artifact, branch })),
  );
}

/** The anchor's baselines, its ancestors', then the newest. Each must still pass `isTrusted`. */
export async function* listCandidates(
  job: Job,
  name: string,
  anchor: BaseCommit | undefined,
): AsyncGenerator<Candidate> {
  // A re-run that met its first attempt's baseline would pass with nothing mended.
  const list = async (named: string): Promise<Artifact[]> =>
    (await listOwnArtifacts(job, named)).filter(({ runId }) => runId !== job.run.id);

  let untried = await list(name);
  if (anchor && untried.length > 0) {
    yield* newestOf(job, await list(perCommitName(name, anchor.commit)));
    for await (const commit of lineage(job, anchor.commit)) {
      yield* untried.filter((each) => each.commit === commit).map((artifact) => ({ artifact }));
      untried = untried.filter((each) => each.commit !== commit);
      if (untried.length === 0) break;
    }
  }
  yield* newestOf(job, untried);
}

/** Whether the artifact was made by code that has landed. The listing alone does not tell. */
export async function isTrusted(job: Job, { artifact, branch }: Candidate): Promise<boolean> {
  try {
    const { data } = await job.client.rest.actions.getWorkflowRun({
      ...job.run.repo,
      run_id: artifact.runId,
    });
    if (BRANCH_EVENTS.has(data.event)) return !branch || artifact.branch === branch;
    if (!COMMIT_EVENTS.has(data.event)) return false;
    return !branch || (await isInHistory(job, artifact.commit, branch));
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}
