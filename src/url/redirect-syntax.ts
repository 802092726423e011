import { percentDecode } from '../util/strings.js';

// Types and helpers for writing redirects in the config files of hosts and frameworks.

/**
 * The paths start at the host's root. `to` may also be a URL. With `folder`, all paths below `from`
 * move too.
 */
export interface Move {
  from: string;
  to: string;
  folder?: boolean;
}

export interface RedirectSyntax {
  /** Where the lines go. It completes "The snippet goes in …". */
  place: string;
  write(move: Move): string;
  /** One line can redirect a whole folder. */
  folders?: true;
  /** The lines are items of a list, with commas between them. */
  commas?: true;
  /** Which paths are written without the site's base path. */
  addsBasePath?: 'both' | 'source';
  /** The file that `crawlgate fix` adds redirects to. Undefined if a person must do that. */
  file?: RedirectFile;
}

export interface RedirectFile {
  /**
   * `root` is the project's root, `static` is the folder that is copied into the build, and `page`
   * is the source file of the page that moved.
   */
  in: 'root' | 'static' | 'page';
  /** The first of these that exists is used. If none does, the first is created. */
  names: string[];
  /** The content of a new file. Undefined if the file must already exist. */
  empty?: string;
  /** Returns undefined if it finds no safe place in this text. */
  add(text: string, lines: string[], moves: Move[]): string | undefined;
}

/** Percent-encodes the characters that have a meaning in a server's config file. */
export function escapeForConfig(path: string): string {
  return path.replace(/[\s"';{}$\\]/g, percentEncode);
}

function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/**
 * The decoded path as a regular expression, because servers match the decoded path. A character
 * with a meaning in a config file is written by its code, so the pattern needs no quotes.
 */
export function patternForConfig(path: string): string {
  return percentDecode(path)
    .replace(/[.*+?^()[\]|\\]/g, (special) => (special === '\\' ? '\\x5C' : `\\${special}`))
    .replace(/[\0-\x20"';{}$#]/g, (character) => `\\x${percentEncode(character).slice(1)}`);
}

/** The source and the destination as quoted strings, in the syntax of path-to-regexp. */
export function quotedRoutes({ from, to, folder }: Move): [string, string] {
  const source = from.replace(/[:*+?()]/g, '\\$&');
  // In a destination, a bracket, or a colon before a letter, would start a parameter, even if it is escaped.
  const destination = to.replace(/:(?=[a-z_])|[()]/gi, percentEncode);
  // `:path*` would not match a path that ends in a slash.
  const [pattern, name] = folder ? [':path(.*)', ':path'] : ['', ''];
  return [JSON.stringify(source + pattern), JSON.stringify(destination + name)];
}
