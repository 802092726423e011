// Each function makes something happen in the repository and returns the run that it starts.

import { pullView } from './routes/pulls.js';
import { FORK, REPOSITORY, type State, type WorkflowRun } from './state.js';

const MAIN = REPOSITORY.default_branch;
const repository = REPOSITORY;
const tipOf = (state: State, branch: string) => state.branches.get(branch) ?? state.commit(branch);

function onRef(state: State, event: string, ref: string, sha: string, payload: object) {
  const headBranch = ref.replace(/^refs\/\w+\//, '') || null;
  return state.addRun({ event, payload, sha, ref, headSha: sha, headBranch, fromFork: false });
}

const onBranch = (state: State, event: string, branch: string, payload: object) =>
  onRef(state, event, `refs/heads/${branch}`, tipOf(state, branch), payload);

export function push(state: State, branch = MAIN) {
  const before = state.branches.get(branch) ?? '0'.repeat(40);
  const payload = { ref: `refs/heads/${branch}`, before, after: state.commit(branch), repository };
  return onBranch(state, 'push', branch, payload);
}

export const tag = (state: State, name: string, event: 'push' | 'release' = 'push') =>
  onRef(state, event, `refs/tags/${name}`, tipOf(state, MAIN), { repository });

export const schedule = (state: State) =>
  onBranch(state, 'schedule', MAIN, { schedule: '0 4 * * *' });

export const workflowDispatch = (state: State) =>
  onBranch(state, 'workflow_dispatch', MAIN, { repository });

export const repositoryDispatch = (state: State, action: string, client_payload: object) =>
  onBranch(state, 'repository_dispatch', MAIN, { action, client_payload, repository });

function onPull(state: State, number: number, action: string) {
  const pull = state.pulls.get(number)!;
  const headSha = state.branches.get(pull.ref)!;
  const sha = state.commit(`pull/${number}/merge`, [tipOf(state, pull.base), headSha]);
  return state.addRun({
    event: 'pull_request',
    payload: { action, number, pull_request: pullView(state, pull), repository },
    sha,
    ref: `refs/pull/${number}/merge`,
    headSha,
    headBranch: pull.branch,
    fromFork: pull.fromFork,
  });
}

/** Opens the pull request, or pushes another commit to it. */
export function pullRequest(
  state: State,
  {
    number = 1,
    branch = `feature-${number}`,
    base = MAIN,
    fromFork = false,
  }: { number?: number; branch?: string; base?: string; fromFork?: boolean } = {},
) {
  const ref = fromFork || branch === MAIN ? `pull/${number}/head` : branch;
  const isNew = !state.pulls.has(number);
  if (isNew) state.pulls.set(number, { number, branch, ref, base, fromFork, labels: [] });
  const pull = state.pulls.get(number)!;
  state.commit(pull.ref, [state.branches.get(pull.ref) ?? tipOf(state, base)]);
  return onPull(state, number, isNew ? 'opened' : 'synchronize');
}

export function label(state: State, name: string, number = 1) {
  state.pulls.get(number)!.labels.push(name);
  return onPull(state, number, 'labeled');
}

/** Squashes the pull request onto its base. */
export function merge(state: State, number = 1) {
  const pull = state.pulls.get(number)!;
  const run = push(state, pull.base);
  pull.mergeCommit = run.sha;
  return run;
}

/** Puts the pull request in the merge queue, behind the commit `base_sha`. */
export function mergeGroup(state: State, number = 1, base_sha = tipOf(state, MAIN)) {
  const branch = `gh-readonly-queue/${MAIN}/pr-${number}-${base_sha}`;
  const head = { head_sha: state.commit(branch, [base_sha]), head_ref: `refs/heads/${branch}` };
  const merge_group = { ...head, base_sha, base_ref: `refs/heads/${MAIN}` };
  return onBranch(state, 'merge_group', branch, { merge_group, repository });
}

/** A deployment made by commit, which leaves the run without a ref. */
export function deploymentStatus(
  state: State,
  sha: string,
  environment = 'Preview',
  status: object = {},
) {
  const deployment_status = { state: 'success', environment_url: '', target_url: '', ...status };
  const deployment = state.addDeployment(sha, environment, deployment_status);
  return onRef(state, 'deployment_status', '', sha, { deployment, deployment_status, repository });
}

export function workflowRun(state: State, finished: WorkflowRun, conclusion: string) {
  const workflow_run = {
    id: finished.id,
    event: finished.event,
    conclusion,
    html_url: `http://github.localhost/${repository.full_name}/actions/runs/${finished.id}`,
    run_started_at: finished.startedAt,
    head_sha: finished.headSha,
    head_branch: finished.headBranch,
    head_repository: finished.fromFork ? FORK : repository,
    pull_requests: [],
  };
  return onBranch(state, 'workflow_run', MAIN, { action: 'completed', workflow_run, repository });
}

export const rerun = (state: State, run: WorkflowRun) => ({
  ...run,
  attempt: run.attempt + 1,
  startedAt: state.now(),
});
