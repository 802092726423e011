import { FRAMEWORKS } from '../../frameworks/index.js';

// Identifies the files that can be the source of a page, by their paths in the source folder.

const TEXT =
  /\.(?:html?|mdx?|markdown|astro|vue|svelte|svx|[cm]?[jt]sx?|json|ya?ml|toml|xml|liquid|njk|hbs|ejs|erb|twig|php)$|(?:^|\/)(?:robots\.txt|_headers|\.env(?:\.production)?)$/i;
const NOT_THE_SITE =
  /\.(?:test|spec|cy|stories|d|min)\.\w+$|(?:^|\/)(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|[\w-]+-lock\.\w+|(?:README|CHANGELOG|CONTRIBUTING|LICENSE|AGENTS)\.\w+|[jt]sconfig[\w.]*|(?:docker-)?compose\.ya?ml|(?:crawlgate|playwright|cypress|vitest|jest|eslint)\.config\.\w+)$/;
const NEVER_SOURCE = /^(?:\..*|node_modules|__\w+__|_site|crawlgate-report.*)$/;
const OUTPUT_OR_TESTS =
  /^(?:dist|build|out|coverage|vendor|tests?|spec|e2e|cypress|fixtures|mocks)$/;
/** Inside these folders, a name such as `build` or `tests` is part of a URL. */
const ROUTE_FOLDER = /^(?:app|pages|routes|content)$/;

const HIDDEN_SOURCES = FRAMEWORKS.flatMap((each) => each.hiddenSourceFolder ?? []);

export function isSiteConfig(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return FRAMEWORKS.some(({ configFile }) => configFile?.test(name));
}

export function isSourceFolder(path: string): boolean {
  let inRoutes = false;
  return path.split('/').every((name, index, names) => {
    inRoutes ||= ROUTE_FOLDER.test(name);
    if (HIDDEN_SOURCES.includes(name)) return true;
    if (HIDDEN_SOURCES.includes(names[index - 1] ?? '') && /^(?:dist|cache)$/.test(name))
      return false;
    return !NEVER_SOURCE.test(name) && (inRoutes || !OUTPUT_OR_TESTS.test(name));
  });
}

export function isSourceFile(path: string): boolean {
  return TEXT.test(path) && !NOT_THE_SITE.test(path) && isSourceFolder(folderOf(path));
}

/** Whether the file has settings for the whole site. */
export function isSettingsFile(path: string): boolean {
  return isSiteConfig(path) || /(?:^|\/)(?:[\w.-]*config\.\w+|config\/.+|\.env[.\w]*)$/.test(path);
}

export function isMarkdown(path: string): boolean {
  return /\.(?:mdx?|markdown|svx)$/i.test(path);
}

/** The result is empty or ends in a slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
