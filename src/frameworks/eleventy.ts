import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';

export const eleventy: Framework = {
  name: 'eleventy',
  isUsedBy: (project) => dependsOn(project, '@11ty/eleventy'),
  build: (project) => nodeBuild(project, '_site'),
};
