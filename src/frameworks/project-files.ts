import type { Project } from '../input/project.js';
import type { Build } from './framework.js';

// Helpers that read a project's config files without running them.

export function dependsOn({ read }: Project, packageName: string): boolean {
  return new RegExp(`"${packageName}"\\s*:`).test(read('package.json'));
}

/** The value of a setting in any of these JavaScript, TOML, YAML or JSON files. */
export function settingIn({ read }: Project, files: string[], name: string): string | undefined {
  const pattern = new RegExp(`(?:^|[{,])\\s*"?${name}"?\\s*[:=]\\s*["']?([^\\s"',#]*)`, 'im');
  return pattern.exec(files.map(read).join('\n'))?.[1];
}

/**
 * Returns the build steps for a Node.js project. Without a build script, the project is treated as
 * plain HTML that needs no build.
 */
export function nodeBuild(
  { read, has }: Project,
  directory = 'dist',
  script = 'build',
): Build | undefined {
  if (!['build', script].some((name) => read('package.json').includes(`"${name}"`))) {
    const folder = ['.', 'docs', 'public'].find((each) => has(`${each}/index.html`));
    return folder ? { build: [], directory: folder } : undefined;
  }
  const tool = has('pnpm-lock.yaml') ? 'pnpm' : has('yarn.lock') ? 'yarn' : 'npm';
  const install =
    tool === 'npm' ? ['npm ci'] : ['corepack enable', `${tool} install --frozen-lockfile`];
  return { build: [...install, `${tool} run ${script}`], directory };
}
