import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';

export const docusaurus: Framework = {
  name: 'docusaurus',
  isUsedBy: (project) => dependsOn(project, '@docusaurus/core'),
  configFile: /^docusaurus\.config\.\w+$/,
  build: (project) => nodeBuild(project, 'build'),
};
