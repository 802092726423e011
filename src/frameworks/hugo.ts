import { addFrontMatter } from '../input/text-edit.js';
import { percentDecode } from '../util/strings.js';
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
  staticFolder: () => 'static',
  pitfalls: [
    {
      topics: ['sitemap'],
      file: /\.(?:toml|ya?ml|json)$/,
      line: { added: /\bdisableKinds\b.*\bsitemap\b/i },
      reason: 'Hugo writes no sitemap if `disableKinds` lists it.',
    },
  ],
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
    addsBasePath: 'both',
    write: ({ from, to }) => `aliases: [${JSON.stringify(percentDecode(from))}] # in ${to}`,
    file: {
      in: 'page',
      names: [],
      add(text, _, moves) {
        const aliases = moves.map(({ from }) => JSON.stringify(percentDecode(from)));
        if (aliases.every((alias) => text.includes(alias))) return text;
        const list = /^aliases *[:=] *\[(?=\s*["'])/m;
        return list.test(text)
          ? text.replace(list, (start) => `${start}${aliases.join(', ')}, `)
          : addFrontMatter(text, 'aliases', `[${aliases.join(', ')}]`);
      },
    },
  },
  siteUrl: (project) => settingIn(project, CONFIGS, 'baseURL'),
  build: () => ({
    build: ['git submodule update --init', 'sudo snap install hugo', 'hugo'],
    directory: 'public',
  }),
};
