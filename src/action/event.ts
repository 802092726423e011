import { context } from '@actions/github';
import type { Announcement, DeploymentStatus } from '../hosts/announcement.js';
import {
  fromDeployment,
  fromDispatch,
  type Deployment,
  type DispatchPayload,
} from './deployment/parse.js';
import { toPull, type Pull, type PullData } from './pull-request.js';

/** The code under audit. The event tells some of this, and the API the rest. */
export interface Subject {
  commit?: string;
  /** `landed` is on the default branch. Undefined while only the history could tell. */
  stage?: 'proposed' | 'landed' | 'tagged';
  /** A branch of this repository, never of a fork, that holds the commit. */
  branch?: string;
  /** The branch that a pull request or a merge queue would put it on. */
  baseBranch?: string;
  pull?: Pull;
  /** The deployment that the event is about. */
  deployment?: Announcement;
  /** Why this event leaves nothing to audit. */
  idle?: string;
}

/** The run whose end started this one. */
export interface UpstreamRun {
  id: number;
  event: string;
  conclusion: string | null;
  html_url: string;
  run_started_at: string;
  head_sha: string;
  head_branch: string | null;
  head_repository: { id: number; full_name: string } | null;
}

export interface Run extends Subject {
  event: string;
  repo: { owner: string; repo: string };
  id: number;
  attempt: number;
  /** The commit that the workflow runs on, which is often not the audited one. */
  sha: string;
  url: string;
  serverUrl: string;
  defaultBranch: string;
  /** For a push, the branch's tip before it. */
  pushedOnto?: string;
  upstream?: UpstreamRun;
}

interface Payload {
  action?: string;
  before?: string;
  deleted?: boolean;
  repository?: { default_branch?: string };
  pull_request?: PullData;
  merge_group?: { head_sha: string; head_ref: string; base_ref: string };
  deployment?: Deployment;
  deployment_status?: DeploymentStatus;
  workflow_run?: UpstreamRun;
  client_payload?: DispatchPayload | null;
}

/** Events whose own commit and ref are the ones under audit. */
const SELF_DESCRIBING = new Set(['push', 'schedule', 'workflow_dispatch', 'release']);

function branchOf(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
}

function ownSubject(payload: Payload, defaultBranch: string): Subject {
  if (payload.deleted) return { idle: 'the push deleted a branch or a tag' };
  const branch = branchOf(context.ref);
  if (!branch) return { commit: context.sha, stage: 'tagged' };
  return { commit: context.sha, branch, stage: branch === defaultBranch ? 'landed' : 'proposed' };
}

export function subjectOfPull(pull: Pull): Subject {
  return { commit: pull.head, stage: 'proposed', baseBranch: pull.baseBranch, pull };
}

function subjectOf(payload: Payload, defaultBranch: string): Subject {
  const { pull_request: pull, merge_group: group, workflow_run: upstream } = payload;
  const { deployment, deployment_status: status } = payload;
  if (pull) return subjectOfPull(toPull(pull));
  if (group) {
    const [branch, baseBranch] = [group.head_ref, group.base_ref].map(branchOf);
    return { commit: group.head_sha, stage: 'proposed', branch, baseBranch };
  }
  if (SELF_DESCRIBING.has(context.eventName)) return ownSubject(payload, defaultBranch);
  if (deployment) {
    return { commit: deployment.sha, deployment: status && fromDeployment(deployment, [status]) };
  }
  // The remaining events run on the default branch's tip, whichever commit they are about.
  if (upstream) {
    const succeeded = upstream.conclusion === 'success';
    const idle = succeeded ? undefined : 'the run that started this one has not succeeded';
    return { commit: upstream.head_sha, idle };
  }
  return payload.client_payload ? fromDispatch(payload.action ?? '', payload.client_payload) : {};
}

export function readRun(): Run {
  const payload = context.payload as Payload;
  const { repo, runId, serverUrl } = context;
  // Only a schedule's payload lacks the repository, and it always runs on the default branch.
  const defaultBranch = payload.repository?.default_branch ?? branchOf(context.ref) ?? 'main';
  return {
    ...subjectOf(payload, defaultBranch),
    event: context.eventName,
    repo,
    id: runId,
    attempt: context.runAttempt || 1,
    sha: context.sha,
    url: `${serverUrl}/${repo.owner}/${repo.repo}/actions/runs/${runId}`,
    serverUrl,
    defaultBranch,
    pushedOnto: context.eventName === 'push' ? payload.before?.replace(/^0+$/, '') : undefined,
    upstream: payload.workflow_run,
  };
}
