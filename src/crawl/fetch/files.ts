import { readdir, realpath, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { AuditError, messageOf } from '../../util/errors.js';

const NEVER_PUBLISHED = new Set(['.git', 'node_modules']);

/**
 * Maps the URL path (not encoded) of every file in a directory to its path on disk. Lookups in this
 * map are case-sensitive on every system, and cannot reach files outside the directory.
 */
export async function listFiles(directory: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const walk = async (
    root: string,
    folder: string,
    path: string,
    ancestors: string[],
  ): Promise<void> => {
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (path === '/' && NEVER_PUBLISHED.has(entry.name)) continue;
      let filePath = join(folder, entry.name);
      let kind: { isFile(): boolean; isDirectory(): boolean } = entry;
      if (entry.isSymbolicLink()) {
        filePath = await realpath(filePath).catch(() => '');
        if (!filePath.startsWith(root + sep) || ancestors.includes(filePath)) continue;
        kind = await stat(filePath);
      }
      const name = path + entry.name.normalize('NFC');
      if (kind.isFile()) files.set(name, filePath);
      else if (kind.isDirectory()) await walk(root, filePath, `${name}/`, [...ancestors, filePath]);
    }
  };
  try {
    const root = await realpath(directory);
    await walk(root, root, '/', []);
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined;
    if (code === 'ENOENT')
      throw new AuditError(`The directory ${directory} does not exist; build the site first.`);
    if (code === 'ENOTDIR') throw new AuditError(`${directory} is a file, not a directory.`);
    throw new AuditError(`The directory ${directory} cannot be read: ${messageOf(error)}.`);
  }
  return files;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.xhtml': 'application/xhtml+xml',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
};

export function typeOfFile(name: string): string {
  return TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream';
}
