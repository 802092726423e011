import { addItems, nested } from '../input/text-edit.js';
import { percentDecode } from '../util/strings.js';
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
  staticFolder: () => 'public',
  pitfalls: [
    {
      topics: ['sitemap'],
      file: /astro\.config\.\w+$/,
      line: { added: /\bfilter\s*[:(]/ },
      reason:
        'The sitemap lists only the pages for which `filter` returns true. It gets each page’s full URL.',
    },
    {
      topics: ['sitemap', 'canonical', 'origin'],
      file: /astro\.config\.\w+$/,
      line: { removed: /^\s*site\s*:/ },
      unless: /\bsite\b/,
      reason: 'Without `site`, Astro writes no sitemap, and does not know the site’s address.',
    },
  ],
  fallbackRedirectSyntax: {
    place: '`redirects` in the Astro config',
    commas: true,
    addsBasePath: 'source',
    write: ({ from, to }) => `${JSON.stringify(percentDecode(from))}: ${JSON.stringify(to)}`,
    file: {
      in: 'root',
      names: CONFIGS,
      add: (text, lines) =>
        /\bredirects\b/.test(text)
          ? addItems(text, /\bredirects\s*:\s*\{/, lines)
          : addItems(text, /\bdefineConfig\(\s*\{/, [`redirects: {\n${nested(lines)}\n}`]),
    },
  },
  siteUrl(project) {
    const site = settingIn(project, CONFIGS, 'site');
    return site && URL.parse(settingIn(project, CONFIGS, 'base') ?? '', site)?.href;
  },
};
