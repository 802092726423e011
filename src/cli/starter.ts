// What `crawlgate init` writes, from what the repository shows.

import { HUGO_CONFIGS, type Project } from '../config/project.js';
import { workflows, type WorkflowSettings } from '../config/workflows.js';
import { isTemporary } from '../crawl/site/hosts.js';

export const SCHEMA_URL =
  'https://raw.githubusercontent.com/crawlgate/crawlgate/v1/crawlgate.schema.json';

export function starterConfig(siteUrl: string | undefined): string {
  return `# yaml-language-server: $schema=${SCHEMA_URL}

# The production origin and base path.
${siteUrl ? `site-url: ${siteUrl}` : '# site-url: https://www.example.com'}

# Which new findings fail the check: error, warning or never.
fail-on: error

# Changes that are intended:
# accept:
#   - rule: page-removed
#     path: /sale/**
#     reason: The sale is over.
`;
}

/** The production URL that the repository's own settings name. */
export function declaredSiteUrl({ read }: Project): string | undefined {
  const setting = (name: string, ...files: string[]): string | undefined =>
    new RegExp(`(?:^|[{,])\\s*"?${name}"?\\s*[:=]\\s*["']?([^\\s"',#]*)`, 'im').exec(
      files.map(read).join('\n'),
    )?.[1];
  const jekyll = /^url:\s*["']?([^\s"'#]+)/m.exec(read('_config.yml'))?.[1];
  const astro = ['mjs', 'ts', 'js'].map((type) => `astro.config.${type}`);
  const astroSite = setting('site', ...astro);
  const domain = ['', 'public/', 'static/', 'docs/']
    .map((folder) => read(`${folder}CNAME`).trim())
    .find(Boolean);
  const candidates = [
    setting('baseURL', ...HUGO_CONFIGS),
    jekyll && jekyll.replace(/\/$/, '') + (setting('baseurl', '_config.yml') ?? ''),
    astroSite && URL.parse(setting('base', ...astro) ?? '', astroSite)?.href,
    domain && `https://${domain}`,
  ];
  return candidates
    .flatMap((candidate) => URL.parse(candidate ?? '') ?? [])
    .find((url) => /^https?:$/.test(url.protocol) && !isTemporary(url))?.href;
}

/** How to build the site in a workflow. Undefined when the repository does not show it. */
export function buildOf({
  framework,
  read,
  has,
}: Project): Required<Pick<WorkflowSettings, 'build' | 'directory'>> | undefined {
  if (framework === 'hugo') {
    return {
      build: ['git submodule update --init', 'sudo snap install hugo', 'hugo'],
      directory: 'public',
    };
  }
  if (framework === 'jekyll') {
    const install = [
      'sudo gem install bundler',
      'bundle config set path vendor/bundle',
      'bundle install',
    ];
    const build = has('Gemfile')
      ? [...install, 'JEKYLL_ENV=production bundle exec jekyll build']
      : ['sudo gem install jekyll', 'jekyll build'];
    return { build, directory: '_site' };
  }
  const manifest = read('package.json');
  if (!/"build"\s*:/.test(manifest)) {
    const directory = ['.', 'docs', 'public'].find((folder) => has(`${folder}/index.html`));
    return directory ? { build: [], directory } : undefined;
  }
  // Without a static export, a Next.js build is no directory of pages.
  const isExported = ['js', 'mjs', 'ts'].some((type) =>
    /output:\s*["']export/.test(read(`next.config.${type}`)),
  );
  if (framework === 'next' && !isExported) return undefined;

  const tool = has('pnpm-lock.yaml') ? 'pnpm' : has('yarn.lock') ? 'yarn' : 'npm';
  const install =
    tool === 'npm' ? ['npm ci'] : ['corepack enable', `${tool} install --frozen-lockfile`];
  const script = framework === 'nuxt' ? 'generate' : 'build';
  const outputs = {
    next: 'out',
    nuxt: '.output/public',
    sveltekit: 'build',
    '@docusaurus/core': 'build',
    gatsby: 'public',
    '@11ty/eleventy': '_site',
  };
  const output = Object.entries(outputs).find(
    ([name]) => name === framework || manifest.includes(`"${name}"`),
  );
  return { build: [...install, `${tool} run ${script}`], directory: output?.[1] ?? 'dist' };
}

/** A host's preview where there is a host, else the site built in the job. */
export function starterWorkflow(
  project: Project,
  settings: WorkflowSettings,
): { text: string; audits: string } {
  const built = project.host && !settings.directory ? undefined : buildOf(project);
  const directory = settings.directory ?? built?.directory;
  // An unset variable is an empty input, which is safer than a placeholder that would be crawled.
  const all = workflows({
    ...built,
    ...settings,
    directory,
    siteUrl: settings.siteUrl ?? '${{ vars.SITE_URL }}',
  });
  return directory
    ? { text: all.directory, audits: `the site in ${directory}; check its build steps` }
    : {
        text: all.preview,
        audits: `each pull request's preview${project.host ? ` on ${project.host}` : ''}`,
      };
}
