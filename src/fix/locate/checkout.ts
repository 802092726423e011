import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../input/text-file.js';
import { folderOf, isSourceFile, isSourceFolder, isSiteConfig } from './file-kinds.js';

const MAX_FILES = 50_000;
const MAX_FILE_BYTES = 1024 * 1024;
const MAX_TOTAL_BYTES = 32 * 1024 * 1024;

/**
 * Lists the source files in a folder, without following symbolic links. Returns undefined if there
 * are too many.
 */
export function listSources(folder: string, outputs: string[]): string[] | undefined {
  const files: string[] = [];
  const folders = [''];
  for (const parent of folders) {
    for (const entry of tryOrUndefined(() =>
      readdirSync(join(folder, parent), { withFileTypes: true }),
    ) ?? []) {
      const path = parent + entry.name;
      if (entry.isFile() && isSourceFile(path)) files.push(path);
      if (entry.isDirectory() && isSourceFolder(path) && !outputs.includes(`${path}/`))
        folders.push(`${path}/`);
    }
    if (files.length > MAX_FILES) return undefined;
  }
  return files;
}

/**
 * Returns the text of each file, by path. Returns undefined if the total size is too large, because
 * a search of only some files cannot prove that a match is unique.
 */
export function readSources(folder: string, paths: string[]): Map<string, string> | undefined {
  const texts = new Map<string, string>();
  let total = 0;
  for (const path of paths) {
    const stats = tryOrUndefined(() => lstatSync(join(folder, path)));
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) continue;
    if ((total += stats.size) > MAX_TOTAL_BYTES) return undefined;
    texts.set(path, tryOrUndefined(() => decodeText(readFileSync(join(folder, path)))) ?? '');
  }
  return texts;
}

function tryOrUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * Finds the folder of the audited site and the folders of the repository's other sites. If there
 * are several sites, the audited one is identified by the built directory that it contains.
 */
export function sitesAmong(files: string[], built = ''): { own: string; others: string[] } {
  const sites = [...new Set(files.filter(isSiteConfig).map(folderOf))];
  const containing = sites.filter((site) => built.startsWith(site));
  const own =
    containing.sort((a, b) => b.length - a.length)[0] ??
    (sites.length === 1 ? sites[0] : undefined) ??
    '';
  return { own, others: sites.filter((site) => !own.startsWith(site)) };
}
