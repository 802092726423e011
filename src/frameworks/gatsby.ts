import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';

export const gatsby: Framework = {
  name: 'gatsby',
  isUsedBy: (project) => dependsOn(project, 'gatsby'),
  configFile: /^gatsby-config\.\w+$/,
  mountPoint: '___gatsby',
  starterTexts: ['Gatsby Default Starter'],
  staticFolder: () => 'static',
  build: (project) => nodeBuild(project, 'public'),
};
