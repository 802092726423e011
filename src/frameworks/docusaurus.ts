import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';

export const docusaurus: Framework = {
  name: 'docusaurus',
  isUsedBy: (project) => dependsOn(project, '@docusaurus/core'),
  configFile: /^docusaurus\.config\.\w+$/,
  staticFolder: () => 'static',
  pitfalls: [
    {
      topics: ['indexing'],
      file: /\.mdx?$/,
      line: { added: /^unlisted *: *true/ },
      reason: 'Docusaurus adds noindex to an unlisted page, and leaves it out of the sitemap.',
    },
  ],
  build: (project) => nodeBuild(project, 'build'),
};
