import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { AuditError } from './errors.js';
import { decodeText } from './text-file.js';

export type Framework = 'next' | 'astro' | 'nuxt' | 'sveltekit' | 'hugo' | 'jekyll';
export type Host = 'vercel' | 'netlify' | 'cloudflare' | 'render';

/** What a checkout's files tell of how its site is built and hosted. */
export interface Project {
  framework?: Framework;
  host?: Host;
  /** The text of a file in it, or an empty string. */
  read: (name: string) => string;
  has: (...names: string[]) => boolean;
}

const PACKAGES: [Framework, string][] = [
  ['next', 'next'],
  ['astro', 'astro'],
  ['nuxt', 'nuxt'],
  ['sveltekit', '@sveltejs/kit'],
];

const HOST_FILES: [Host, string[]][] = [
  ['vercel', ['vercel.json', '.vercel', '.vercelignore']],
  ['netlify', ['netlify.toml', '.netlify']],
  ['cloudflare', ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc']],
  ['render', ['render.yaml']],
];

export const HUGO_CONFIGS = ['', 'config/_default/'].flatMap((folder) =>
  ['hugo.toml', 'hugo.yaml', 'hugo.json', 'config.toml'].map((name) => folder + name),
);

export function detectProject(folder: string): Project {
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
  const manifest = read('package.json');
  const isHugo = HUGO_CONFIGS.some((name) =>
    name.includes('hugo') ? has(name) : /baseURL/i.test(read(name)),
  );
  const framework =
    PACKAGES.find(([, name]) => new RegExp(`"${name}"\\s*:`).test(manifest))?.[0] ??
    (isHugo ? 'hugo' : has('_config.yml') ? 'jekyll' : undefined);
  return { framework, host: HOST_FILES.find(([, files]) => has(...files))?.[0], read, has };
}
