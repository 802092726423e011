import type { Framework } from './framework.js';
import { dependsOn, settingIn } from './project-files.js';
import { templateSafe } from './tag-writing.js';

const CONFIGS = ['mjs', 'ts', 'js'].map((type) => `astro.config.${type}`);

export const astro: Framework = {
  name: 'astro',
  isUsedBy: (project) => dependsOn(project, 'astro'),
  configFile: /^astro\.config\.\w+$/,
  servicePath: /^\/_image\b/,
  starterTexts: ['Astro Basics', 'Astro description'],
  tagSyntax: () => ({
    write: (tags) => tags.map(templateSafe).join('\n'),
    templates: {
      title: '<title>{title}</title>',
      description: '<meta name="description" content={description} />',
      canonical: '<link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)} />',
    },
  }),
  siteUrl(project) {
    const site = settingIn(project, CONFIGS, 'site');
    return site && URL.parse(settingIn(project, CONFIGS, 'base') ?? '', site)?.href;
  },
};
