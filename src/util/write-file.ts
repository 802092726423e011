import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AuditError } from './errors.js';
import { describeFileError } from './file-error.js';

/** Writes a file and creates its folder. If writing fails, an existing file stays unchanged. */
export async function writeWholeFile(
  path: string,
  content: Iterable<string> | Uint8Array,
): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(temporary, content, { flush: true });
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw new AuditError(`Cannot write ${path}: ${describeFileError(error)}.`, { cause: error });
  }
}
