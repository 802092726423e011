import { prependLines } from '../input/text-edit.js';
import { escapeForConfig, patternForConfig, type Move } from '../url/redirect-syntax.js';
import { percentDecode } from '../util/strings.js';
import type { Host } from './host.js';

/** The decoded path as one argument of a directive. */
function argumentOf(decoded: string): string {
  const text = decoded.replace(/\p{Cc}|\$(?=\{)/gu, escapeForConfig);
  return /[\s"'\\]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

/**
 * `Redirect` also matches the paths below its source, and sends its target as written.
 * `RedirectMatch` matches one path, but percent-encodes its target, apart from `?`, `#` and `\`.
 */
function write({ from, to, folder }: Move): string {
  if (folder || /%(?:3F|23|5C)/i.test(to))
    return `Redirect 301 ${argumentOf(percentDecode(from))} ${escapeForConfig(to)}`;
  const target = argumentOf(percentDecode(to)).replace(/[$&]/g, '\\$&');
  return `RedirectMatch 301 ^${patternForConfig(from)}$ ${target}`;
}

export const apache: Host = {
  name: 'apache',
  server: 'apache',
  redirectSyntax: {
    place: '`.htaccess`, at the top',
    folders: true,
    write,
    file: { in: 'static', names: ['.htaccess'], empty: '', add: prependLines },
  },
};
