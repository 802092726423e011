import type { TagSyntax } from '../../frameworks/framework.js';
import { frameworkOf } from '../../frameworks/index.js';
import { fieldOf } from '../../frameworks/tag-writing.js';
import { hostOfProject } from '../../hosts/detect.js';
import { HOSTS } from '../../hosts/index.js';
import { redirectsFileSyntax } from '../../hosts/redirects-file.js';
import type { Project } from '../../input/project.js';
import { toHtml, type Markup } from '../../page/markup.js';
import type { Site } from '../../site/site.js';
import type { RedirectSyntax } from '../../url/redirect-syntax.js';

/** The syntax that this project uses for tags and redirects. */
export interface Syntax {
  tags: TagSyntax;
  redirects: RedirectSyntax;
}

const HTML: TagSyntax = { write: (tags) => tags.map(toHtml).join('\n') };

/**
 * Detects the syntax from the checkout if there is one, and otherwise from the host that served the
 * site.
 */
export function syntaxOf(project: Project | undefined, { before, snapshot }: Site): Syntax {
  const framework = project && frameworkOf(project);
  const { hostRules = '', host: kind } = snapshot.site;
  const platform = before?.snapshot.site.platform ?? snapshot.site.platform;
  const host =
    HOSTS.find(({ directory }) => directory && hostRules in directory.rules) ??
    (project && hostOfProject(project)) ??
    HOSTS.find(({ name }) => name === platform);
  // A built directory has no server that could run the framework's redirects.
  const served = kind === 'directory' ? undefined : framework?.redirectSyntax;
  return {
    tags: (project && framework?.tagSyntax?.(project)) ?? HTML,
    redirects:
      served ??
      host?.redirectSyntax ??
      framework?.fallbackRedirectSyntax ??
      host?.fallbackRedirectSyntax ??
      redirectsFileSyntax,
  };
}

/**
 * Returns a snippet for a layout that takes the tag's value from the current page. Returns
 * undefined if the framework has no standard way to do that.
 */
export function writeTemplate(
  [tag, ...others]: Markup[],
  { templates = {} }: TagSyntax,
): string | undefined {
  const field = tag && others.length === 0 ? fieldOf(tag) : undefined;
  return field && Object.hasOwn(templates, field.name) ? templates[field.name] : undefined;
}
