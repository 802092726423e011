import type { Job } from '../job.js';

export interface Artifact {
  id: number;
  bytes: number;
  digest: string | null;
  createdAt: number;
  runId: number;
  branch: string | null;
  commit: string;
}

/**
 * Limits the API requests, because a repository gets only 1,000 per hour. In practice, the newest
 * artifacts are near the start of the list.
 */
const MAX_PAGES = 10;

/**
 * Lists the unexpired artifacts with this name, newest first. The API also returns artifacts from
 * forks, which this function leaves out.
 */
export async function listOwnArtifacts({ client, run }: Job, name: string): Promise<Artifact[]> {
  let pages = 0;
  const listed = await client.paginate(
    client.rest.actions.listArtifactsForRepo,
    { ...run.repo, name, per_page: 100 },
    ({ data }, done) => {
      if (++pages === MAX_PAGES) done();
      return data;
    },
  );
  return (
    listed
      .flatMap(({ workflow_run: origin, ...artifact }): Artifact[] => {
        if (artifact.expired || !origin?.id || !origin.head_sha) return [];
        if (!origin.repository_id || origin.head_repository_id !== origin.repository_id) return [];
        return [
          {
            id: artifact.id,
            bytes: artifact.size_in_bytes,
            digest: artifact.digest ?? null,
            createdAt: Date.parse(artifact.created_at ?? '') || 0,
            runId: origin.id,
            branch: origin.head_branch || null,
            commit: origin.head_sha,
          },
        ];
      })
      // The API's order and the artifact ids do not always match the upload order.
      .sort((a, b) => b.createdAt - a.createdAt)
  );
}
