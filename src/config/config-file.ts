import { existsSync } from 'node:fs';
import { readTextFile } from '../input/text-file.js';

/** The default config file names, in search order. */
export const CONFIG_FILES = [
  'crawlgate.config.yml',
  'crawlgate.config.yaml',
  'crawlgate.config.json',
] as const;

export interface ConfigText {
  /** The path shown in errors. Relative paths in the config start from this file's folder. */
  path: string;
  text: string;
}

/** Reads the given file, or else the first default config file in the working directory. */
export async function findConfig(named?: string): Promise<ConfigText | undefined> {
  const path = named || CONFIG_FILES.find((file) => existsSync(file));
  return path ? { path, text: await readTextFile(path, 'the config file') } : undefined;
}
