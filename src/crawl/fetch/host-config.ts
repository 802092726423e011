import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { HOSTS } from '../../hosts/index.js';
import type { Host } from '../../hosts/host.js';
import type { Folder } from '../../hosts/routing.js';
import { decodeText, type TextFile } from '../../input/text-file.js';
import type { HostRules } from '../../types/options.js';
import { AuditError } from '../../util/errors.js';
import { describeFileError } from '../../util/file-error.js';

// Finds the host's config file for a built directory. Hosts read it from the project's root.

export interface HostConfig {
  host: Host;
  rules: HostRules;
  file: TextFile;
  /** The folder that contains the file. */
  root: string;
}

function isInside(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

function shownPath(path: string): string {
  return isInside(path, '.') ? relative('.', path).replaceAll(sep, '/') : path;
}

/** It follows no link that leads out of the folder, because messages can quote these files. */
export function openFolder(folder: string): Folder {
  return {
    has: (name) => existsSync(join(folder, name)),
    read(name) {
      const path = resolve(folder, name);
      if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
      if (!isInside(realpathSync(path), realpathSync(folder))) return undefined;
      try {
        return { name: shownPath(path), text: decodeText(readFileSync(path)) };
      } catch (error) {
        throw new AuditError(`${shownPath(path)} cannot be read: ${describeFileError(error)}.`);
      }
    },
  };
}

/**
 * The folders that could be the project's root, nearest first. They reach up to `source`, or else
 * to the working directory.
 */
export function possibleRoots(directory: string, source: string | undefined): string[] {
  const start = resolve(directory);
  const top = [source ?? [], '.']
    .flat()
    .map((each) => resolve(each))
    .find((each) => isInside(start, each));
  const folders: string[] = [];
  for (let folder = start; folder !== (top ?? dirname(start));)
    folders.push((folder = dirname(folder)));
  return [
    ...new Set([
      ...(source && top !== resolve(source) ? [resolve(source)] : []),
      ...folders,
      start,
    ]),
  ];
}

/** The config files in the first of `roots` that has one for this directory. */
export async function findHostConfigs(
  directory: string,
  roots: string[],
  hosts = HOSTS,
): Promise<HostConfig[]> {
  for (const root of roots) {
    const found: HostConfig[] = [];
    for (const host of hosts) {
      const name = host.directory?.configFiles.find((each) => existsSync(join(root, each)));
      const file = name && openFolder(root).read(name);
      const described = file && (await host.directory?.load())?.routing.describe(file);
      if (!described) continue;
      // In a monorepo, the config may be for another site.
      const output = resolve(root, described.outputFolder ?? '.');
      const isForOther =
        existsSync(output) &&
        !isInside(resolve(directory), output) &&
        described.outputFolder &&
        root !== resolve(directory);
      if (!isForOther) found.push({ host, rules: described.rules, file, root });
    }
    if (found.length > 0) return found;
  }
  return [];
}
