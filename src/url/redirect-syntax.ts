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
  /** The paths are written without the site's base path. */
  addsBasePath?: true;
}

/** Percent-encodes the characters that have a meaning in a server's config file. */
export function escapeForConfig(path: string): string {
  return path.replace(/[\s"';{}$\\]/g, percentEncode);
}

function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Servers match the decoded path. */
export function decodedForConfig(path: string): string {
  return escapeForConfig(percentDecode(path));
}

/** The decoded path as a regular expression. */
export function patternForConfig(path: string): string {
  return decodedForConfig(path).replace(/[.*+?^()[\]|]/g, '\\$&');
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
