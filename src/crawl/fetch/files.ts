import { readdir, realpath, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { AuditError, messageOf } from '../../util/errors.js';

const NEVER_PUBLISHED = new Set(['.git', 'node_modules']);

/**
 * Every file under a directory, from its URL path (not encoded) to its place on disk.
 * Looking names up here keeps them case-sensitive everywhere, and inside the directory.
 */
export async function listFiles(directory: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const walk = async (
    root: string,
    folder: string,
    path: string,
    above: string[],
  ): Promise<void> => {
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (path === '/' && NEVER_PUBLISHED.has(entry.name)) continue;
      let place = join(folder, entry.name);
      let kind: { isFile(): boolean; isDirectory(): boolean } = entry;
      if (entry.isSymbolicLink()) {
        place = await realpath(place).catch(() => '');
        if (!place.startsWith(root + sep) || above.includes(place)) continue;
        kind = await stat(place);
      }
      const name = path + entry.name.normalize('NFC');
      if (kind.isFile()) files.set(name, place);
      else if (kind.isDirectory()) await walk(root, place, `${name}/`, [...above, place]);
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
