import { notFound, paged, refusal } from '../http.js';
import type { Route } from '../rest.js';
import { digestOf, FORK, REPOSITORY, type Artifact, type WorkflowRun } from '../state.js';
import { signedUrl } from '../storage.js';

const headRepository = (run: WorkflowRun) => (run.fromFork ? FORK : REPOSITORY);

const runView = (run: WorkflowRun) => ({
  id: run.id,
  head_branch: run.headBranch,
  head_sha: run.headSha,
});

const artifactView = ({ run, ...artifact }: Artifact) => ({
  id: artifact.id,
  name: artifact.name,
  size_in_bytes: artifact.zip.length,
  expired: artifact.expired === 'listed',
  created_at: artifact.createdAt,
  digest: artifact.digest,
  workflow_run: {
    ...runView(run),
    repository_id: REPOSITORY.id,
    head_repository_id: headRepository(run).id,
  },
});

/** No order is promised, so the stand-in uses one that follows neither ids nor time. */
const rank = ({ id }: Artifact) => digestOf(Buffer.from(String(id)));

export const actionRoutes: Route[] = [
  {
    route: 'GET /{repo}/actions/artifacts',
    needs: ['actions', 'read'],
    handle({ state, request }) {
      const name = request.url.searchParams.get('name');
      const all = (name ? state.artifactsNamed(name) : [...state.artifacts])
        .sort((a, b) => rank(a).localeCompare(rank(b)))
        .map(artifactView);
      return paged(request, all, (artifacts) => ({ total_count: all.length, artifacts }));
    },
  },
  {
    route: 'GET /{repo}/actions/artifacts/{id}/zip',
    needs: ['actions', 'read'],
    handle({ state, params }) {
      const artifact = state.artifacts.find(({ id }) => id === Number(params.id));
      if (!artifact) return notFound();
      if (artifact.expired) return refusal(410, 'Artifact has expired');
      return { status: 302, headers: { location: signedUrl(state, `${artifact.id}.zip`) } };
    },
  },
  {
    route: 'GET /{repo}/actions/runs/{id}/artifacts',
    needs: ['actions', 'read'],
    handle({ state, request, params }) {
      const all = state.artifacts
        .filter(({ run }) => run.id === Number(params.id))
        .map(artifactView);
      return paged(request, all, (artifacts) => ({ total_count: all.length, artifacts }));
    },
  },
  {
    route: 'GET /{repo}/actions/runs/{id}',
    needs: ['actions', 'read'],
    handle({ state, params }) {
      const run = state.runs.find(({ id }) => id === Number(params.id));
      if (!run) return notFound();
      const repositories = { repository: REPOSITORY, head_repository: headRepository(run) };
      return { status: 200, body: { ...runView(run), event: run.event, ...repositories } };
    },
  },
];
