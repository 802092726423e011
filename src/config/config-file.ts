import { existsSync } from 'node:fs';
import { readTextFile } from '../input/text-file.js';

/** Looked for in this order. */
export const CONFIG_FILES = [
  'crawlgate.config.yml',
  'crawlgate.config.yaml',
  'crawlgate.config.json',
] as const;

export interface ConfigText {
  /** What errors call it, and what its relative paths are relative to. */
  path: string;
  text: string;
}

/** The named file, else the first default one in the working directory, if any. */
export async function findConfig(named?: string): Promise<ConfigText | undefined> {
  const path = named || CONFIG_FILES.find((file) => existsSync(file));
  return path ? { path, text: await readTextFile(path, 'the config file') } : undefined;
}
