import type { Framework } from './framework.js';
import { settingIn } from './project-files.js';
import { frontMatter } from './tag-writing.js';

const CONFIGS = ['', 'config/_default/'].flatMap((folder) =>
  ['hugo.toml', 'hugo.yaml', 'hugo.json', 'config.toml'].map((name) => folder + name),
);

export const hugo: Framework = {
  name: 'hugo',
  isUsedBy: ({ has, read }) =>
    CONFIGS.some((name) => (name.includes('hugo') ? has(name) : /baseURL/i.test(read(name)))),
  configFile: /^hugo\.(?:toml|yaml|json)$/,
  generatedFolder: 'public/',
  starterTexts: ['My New Hugo Site'],
  tagSyntax: () => ({
    write: frontMatter,
    templates: {
      title: '<title>{{ .Title }}</title>',
      description:
        '<meta name="description" content="{{ .Description | default (.Summary | plainify) }}">',
      canonical: '<link rel="canonical" href="{{ .Permalink }}">',
    },
  }),
  fallbackRedirectSyntax: {
    place: 'the new page’s front matter',
    addsBasePath: true,
    write: ({ from, to }) => `aliases: [${JSON.stringify(from)}] # in ${to}`,
  },
  siteUrl: (project) => settingIn(project, CONFIGS, 'baseURL'),
  build: () => ({
    build: ['git submodule update --init', 'sudo snap install hugo', 'hugo'],
    directory: 'public',
  }),
};
