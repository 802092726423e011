import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { AuditError } from '../util/errors.js';
import { decodeText } from './text-file.js';

/** The files of a checkout. */
export interface Project {
  /** Returns the text of a file in the checkout, or an empty string if it cannot be read. */
  read: (name: string) => string;
  has: (...names: string[]) => boolean;
}

export function openProject(folder: string): Project {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new AuditError(`The source ${folder} is not a directory.`);
  }
  const has = (...names: string[]): boolean => names.some((name) => existsSync(join(folder, name)));
  const read = (name: string): string => {
    try {
      return decodeText(readFileSync(join(folder, name)));
    } catch {
      return '';
    }
  };
  return { read, has };
}
