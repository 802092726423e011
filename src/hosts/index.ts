import { apache } from './apache.js';
import { cloudflare } from './cloudflare.js';
import { githubPages } from './github-pages.js';
import type { Host } from './host.js';
import { netlify } from './netlify.js';
import { nginx } from './nginx.js';
import { railway } from './railway.js';
import { render } from './render.js';
import { vercel } from './vercel.js';

/** Every known host. If several match, the first wins. */
export const HOSTS: readonly Host[] = [
  vercel,
  netlify,
  cloudflare,
  render,
  railway,
  githubPages,
  nginx,
  apache,
];

/** Returns the value of one field from every host that defines it. */
export function allHosts<Key extends keyof Host>(key: Key): NonNullable<Host[Key]>[] {
  return HOSTS.map((host) => host[key]).filter((value) => value !== undefined);
}
