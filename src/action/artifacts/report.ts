import { randomBytes } from 'node:crypto';
import { messageOf } from '../../util/errors.js';
import type { Job } from '../job.js';
import * as log from '../log.js';
import { isNameTaken, supportsArtifacts, uploadArtifact } from './upload.js';

/** Returns the address of the uploaded report, or undefined when there is none. */
export async function uploadReport(job: Job, files: string[]): Promise<string | undefined> {
  if (!supportsArtifacts(job.run)) return undefined;
  const name = job.names.reportArtifact;
  try {
    const id = await uploadArtifact(name, files).catch((error: unknown) => {
      if (!isNameTaken(error)) throw error;
      // Another job or an earlier attempt has the name, and its report may be linked to.
      return uploadArtifact(`${name}.${randomBytes(3).toString('hex')}`, files);
    });
    return id === undefined ? undefined : `${job.run.url}/artifacts/${id}`;
  } catch (error) {
    log.warn(`The report was not uploaded: ${messageOf(error)}`);
    return undefined;
  }
}
