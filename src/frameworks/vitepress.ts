import type { Project } from '../input/project.js';
import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';
import { frontMatter } from './tag-writing.js';

/** The folder that has the pages and `.vitepress`. It is empty or ends in a slash. */
function pagesFolder({ read, has }: Project): string {
  const named = /vitepress build +([\w][\w./-]*?)\/?["\s]/.exec(read('package.json'))?.[1];
  return named ? `${named}/` : has('docs/.vitepress') ? 'docs/' : '';
}

export const vitepress: Framework = {
  name: 'vitepress',
  isUsedBy: (project) => dependsOn(project, 'vitepress'),
  hiddenSourceFolder: '.vitepress',
  staticFolder: (project) => `${pagesFolder(project)}public`,
  starterTexts: ['A VitePress site', 'My Awesome Project'],
  pitfalls: [
    {
      topics: ['sitemap'],
      file: /\.vitepress\/config/,
      line: { removed: /^\s*sitemap\s*:/ },
      unless: /\bsitemap\b/,
      reason: 'VitePress writes a sitemap only if `sitemap.hostname` is set.',
    },
  ],
  tagSyntax: () => ({ write: frontMatter }),
  build(project) {
    const script = /"([\w:-]+)"\s*:\s*"[^"]*vitepress build/.exec(
      project.read('package.json'),
    )?.[1];
    return nodeBuild(project, `${pagesFolder(project)}.vitepress/dist`, script);
  },
};
