import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../input/text-file.js';
import { folderOf, isSourceFile, isSourceFolder, isSiteConfig } from './file-kinds.js';

const MAX_FILES = 50_000;
const MAX_FILE_BYTES = 1024 * 1024;
const MAX_TOTAL_BYTES = 32 * 1024 * 1024;

/** The source files below a folder. No link is followed. Undefined if there are too many. */
export function listSources(folder: string, outputs: string[]): string[] | undefined {
  const files: string[] = [];
  const folders = [''];
  for (const parent of folders) {
    for (const entry of orNothing(() =>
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

/** The files' text by path. Undefined if they are too large to search: a part proves no match unique. */
export function readSources(folder: string, paths: string[]): Map<string, string> | undefined {
  const texts = new Map<string, string>();
  let total = 0;
  for (const path of paths) {
    const stats = orNothing(() => lstatSync(join(folder, path)));
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) continue;
    if ((total += stats.size) > MAX_TOTAL_BYTES) return undefined;
    texts.set(path, orNothing(() => decodeText(readFileSync(join(folder, path)))) ?? '');
  }
  return texts;
}

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * The folder of the audited site, and those of the repository's other sites. Among several, only
 * the audited directory can tell which is meant.
 */
export function sitesAmong(files: string[], built = ''): { own: string; others: string[] } {
  const sites = [...new Set(files.filter(isSiteConfig).map(folderOf))];
  const holders = sites.filter((site) => built.startsWith(site));
  const own =
    holders.sort((a, b) => b.length - a.length)[0] ??
    (sites.length === 1 ? sites[0] : undefined) ??
    '';
  return { own, others: sites.filter((site) => !own.startsWith(site)) };
}
