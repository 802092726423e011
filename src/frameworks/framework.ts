import type { Project } from '../input/project.js';
import type { PageFacts } from '../page/facts.js';
import type { Markup } from '../page/markup.js';
import type { Topic } from '../types/topic.js';
import type { RedirectSyntax } from '../url/redirect-syntax.js';

/** How tags are written in one kind of project. */
export interface TagSyntax {
  /** Writes the tags for one page. */
  write(tags: Markup[]): string;
  /**
   * Snippets for a layout, by tag name. Each snippet takes the tag's value from the current page.
   */
  templates?: Record<string, string>;
}

/** An edit that is harmful in this framework, for a reason that the diff does not show. */
export interface Pitfall {
  topics: Topic[];
  file: RegExp;
  /** Matches the line that the change added, or the one that it removed. */
  line: { added: RegExp } | { removed: RegExp };
  /** The edit is harmless if the lines that were added with it match this. */
  unless?: RegExp;
  /** One sentence for the author. */
  reason: string;
}

/** The commands that build a site, and the folder that they write. */
export interface Build {
  build: string[];
  /** Undefined if the last command starts a server instead. */
  directory?: string;
  /** The address of that server. */
  url?: string;
}

/** Everything that crawlgate knows about one framework. Omit the fields that do not apply. */
export interface Framework {
  name: string;
  /** Whether a checkout uses it. */
  isUsedBy?(project: Project): boolean;
  /** Its config file, which marks the root of a site in a repository. */
  configFile?: RegExp;
  /**
   * Matches a route file. The first group is the route's folder. The second is `page` or a kind of
   * layout.
   */
  routeFile?: RegExp;
  /** A folder of build output that other frameworks use for source files, such as `public/`. */
  generatedFolder?: string;

  /** A folder that has source files, although its name starts with a dot. */
  hiddenSourceFolder?: string;
  /** The folder whose files are copied into the build as they are. */
  staticFolder?(project: Project): string;
  pitfalls?: Pitfall[];

  /** The id of the element that the framework renders the app into. */
  mountPoint?: string;
  /** Matches code that the framework adds to the inline scripts of a streamed page. */
  streamChunk?: RegExp;
  /** Finds its report of an error in a streamed page. */
  streamErrorIn?(page: Buffer): PageFacts['streamError'];
  /** Matches paths that only the framework's own server can serve. */
  servicePath?: RegExp;
  /** The titles and descriptions of its starter project. */
  starterTexts?: string[];

  tagSyntax?(project: Project): TagSyntax;
  /** The framework's own redirect syntax. It is preferred over the host's. */
  redirectSyntax?: RedirectSyntax;
  /** Used only if the host has no redirects of its own. */
  fallbackRedirectSyntax?: RedirectSyntax;

  /** The production URL in the project's settings. */
  siteUrl?(project: Project): string | undefined;
  /** Returns undefined if the way to build the project is not known. */
  build?(project: Project): Build | undefined;
}
