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

/** A repository has 1,000 requests an hour. In practice the listing starts near the newest. */
const MAX_PAGES = 10;

/** Unexpired artifacts of this name, newest first. A fork's runs are listed too, and left out. */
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
      // Neither the listing's order nor the ids follow upload time.
      .sort((a, b) => b.createdAt - a.createdAt)
  );
}
