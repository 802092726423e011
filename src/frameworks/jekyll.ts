import type { Framework } from './framework.js';
import { settingIn } from './project-files.js';
import { frontMatter } from './tag-writing.js';

const CONFIG = '_config.yml';

export const jekyll: Framework = {
  name: 'jekyll',
  isUsedBy: ({ has }) => has(CONFIG),
  configFile: /^_config\.yml$/,
  starterTexts: ['Your awesome title'],
  tagSyntax: () => ({
    write: frontMatter,
    templates: {
      title: '<title>{{ page.title | escape }}</title>',
      description:
        '<meta name="description" content="{{ page.description | default: page.excerpt | strip_html | escape }}">',
      canonical: `<link rel="canonical" href="{{ page.url | replace: 'index.html', '' | absolute_url }}">`,
    },
  }),
  fallbackRedirectSyntax: {
    place: 'the new page’s front matter, for jekyll-redirect-from',
    addsBasePath: 'both',
    write: ({ from, to }) => `redirect_from: ${JSON.stringify(from)} # in ${to}`,
  },
  siteUrl(project) {
    const url = /^url:\s*["']?([^\s"'#]+)/m.exec(project.read(CONFIG))?.[1];
    return url && url.replace(/\/$/, '') + (settingIn(project, [CONFIG], 'baseurl') ?? '');
  },
  build({ has }) {
    const install = [
      'sudo gem install bundler',
      'bundle config set path vendor/bundle',
      'bundle install',
    ];
    const build = has('Gemfile')
      ? [...install, 'JEKYLL_ENV=production bundle exec jekyll build']
      : ['sudo gem install jekyll', 'jekyll build'];
    return { build, directory: '_site' };
  },
};
