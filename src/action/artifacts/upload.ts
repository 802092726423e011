import { dirname } from 'node:path';
import type { ArtifactClient } from '@actions/artifact';
import { messageOf } from '../../util/errors.js';
import type { Run } from '../event.js';
import * as log from '../log.js';

/** GitHub Enterprise Server does not have the artifact service that `@actions/artifact` uses. */
export function supportsArtifacts(run: Run): boolean {
  return /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(run.serverUrl).hostname);
}

export function isNameTaken(error: unknown): boolean {
  return messageOf(error).includes('(409)');
}

/**
 * `@actions/artifact` makes up most of the bundle, so it is imported only when needed. It also logs
 * a lot, so its output goes into a collapsed log group.
 */
async function withService<T>(
  title: string,
  work: (service: ArtifactClient) => Promise<T>,
): Promise<T> {
  const { default: service } = await import('@actions/artifact');
  return log.group(title, () => work(service));
}

/** Uploads files that share a folder, and returns the artifact's id. */
export async function uploadArtifact(name: string, files: string[]): Promise<number | undefined> {
  const { id } = await withService(`Upload ${name}`, (service) =>
    service.uploadArtifact(name, files, dirname(files[0] ?? '.')),
  );
  return id;
}

/** Uploads an artifact that may exist only once per run. A re-run replaces the earlier one. */
export async function uploadOnce(run: Run, name: string, file: string): Promise<void> {
  try {
    await uploadArtifact(name, [file]);
  } catch (error) {
    if (!isNameTaken(error)) throw error;
    if (run.attempt === 1) {
      const advice = 'Give each site or matrix job its own `name`';
      throw new Error(`this run already has ${name}. ${advice}`, { cause: error });
    }
    await withService(`Remove the earlier ${name}`, (service) => service.deleteArtifact(name));
    await uploadArtifact(name, [file]);
  }
}
