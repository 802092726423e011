import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { statusOf } from '../client.js';
import type { Job } from '../job.js';
import type { Artifact } from './list.js';

type Stored = Pick<Artifact, 'id' | 'bytes' | 'digest'>;

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

async function downloadZip({ client, run }: Job, artifact: Stored): Promise<Uint8Array> {
  try {
    const { data } = await client.rest.actions.downloadArtifact({
      ...run.repo,
      artifact_id: artifact.id,
      archive_format: 'zip',
    });
    return new Uint8Array(data as ArrayBuffer);
  } catch (error) {
    throw statusOf(error) === 410 ? new Error('it has expired') : error;
  }
}

/**
 * Downloads one file from an artifact. The archive is unpacked in memory, so its file names are
 * never used as paths on disk.
 */
export async function downloadFile(job: Job, artifact: Stored, file: string): Promise<Buffer> {
  if (artifact.bytes > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const zip = await downloadZip(job, artifact);
  const digest = `sha256:${createHash('sha256').update(zip).digest('hex')}`;
  if (artifact.digest && artifact.digest !== digest) {
    throw new Error('the download does not match its checksum');
  }
  const { [file]: bytes } = unzipSync(zip, {
    filter: ({ name, originalSize }) => name === file && originalSize <= MAX_BYTES,
  });
  if (!bytes) throw new Error(`its ${file} is missing or larger than ${MAX_MEGABYTES} MB`);
  return Buffer.from(bytes);
}
