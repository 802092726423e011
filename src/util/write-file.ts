import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AuditError } from './errors.js';
import { describeFileError } from './file-error.js';

/** Writes the file whole or not at all, creating its folder. An earlier file survives a failure. */
export async function writeWholeFile(
  path: string,
  content: Iterable<string> | Uint8Array,
): Promise<void> {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content, { flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new AuditError(`Cannot write ${path}: ${describeFileError(error)}.`, { cause: error });
  }
}
