import type { Project } from '../input/project.js';
import { astro } from './astro.js';
import { docusaurus } from './docusaurus.js';
import { eleventy } from './eleventy.js';
import type { Framework } from './framework.js';
import { gatsby } from './gatsby.js';
import { hugo } from './hugo.js';
import { jekyll } from './jekyll.js';
import { mkdocs } from './mkdocs.js';
import { next } from './next.js';
import { nuxt } from './nuxt.js';
import { sveltekit } from './sveltekit.js';
import { vitepress } from './vitepress.js';

/** Every known framework. If a project matches several, the first wins. */
export const FRAMEWORKS: readonly Framework[] = [
  next,
  astro,
  nuxt,
  sveltekit,
  hugo,
  jekyll,
  docusaurus,
  vitepress,
  gatsby,
  eleventy,
  mkdocs,
];

export function frameworkOf(project: Project): Framework | undefined {
  return FRAMEWORKS.find((framework) => framework.isUsedBy?.(project));
}
