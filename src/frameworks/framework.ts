import type { Project } from '../input/project.js';
import type { Markup } from '../page/markup.js';
import type { RedirectSyntax } from '../url/redirect-syntax.js';

/** How tags are written in one kind of project. */
export interface TagSyntax {
  /** The tags for one page. */
  write(tags: Markup[]): string;
  /** For a layout, by the tag's name: the same tag, filled in from each page. */
  templates?: Record<string, string>;
}

/** The commands that build a site, and the folder that they write. */
export interface Build {
  build: string[];
  directory: string;
}

/** All that crawlgate knows about one framework. Leave out what does not apply. */
export interface Framework {
  name: string;
  /** Whether a checkout uses it. */
  isUsedBy?(project: Project): boolean;
  /** Its config file, which marks the root of a site in a repository. */
  configFile?: RegExp;
  /** Matches a route's file. The groups are the route's folder, and `page` or a kind of layout. */
  routeFile?: RegExp;
  /** A folder with built pages, whose name is a source folder in other frameworks. */
  generatedFolder?: string;

  /** The id of the element that its scripts fill. */
  mountPoint?: string;
  /** Code that it leaves in the inline scripts of a streamed page. */
  streamChunk?: RegExp;
  /** Paths that only its own server answers. */
  servicePath?: RegExp;
  /** The titles and descriptions of its starter project. */
  starterTexts?: string[];

  tagSyntax?(project: Project): TagSyntax;
  /** Its own redirects, which are preferred to the host's. */
  redirectSyntax?: RedirectSyntax;
  /** Used only if the host has no redirects of its own. */
  fallbackRedirectSyntax?: RedirectSyntax;

  /** The production URL in the project's settings. */
  siteUrl?(project: Project): string | undefined;
  /** Undefined if the project builds no directory of pages. */
  build?(project: Project): Build | undefined;
}
