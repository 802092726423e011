import { decodedForConfig, escapeForConfig, patternForConfig } from '../url/redirect-syntax.js';
import type { Host } from './host.js';

export const apache: Host = {
  name: 'apache',
  server: 'apache',
  redirectSyntax: {
    place: '`.htaccess`',
    folders: true,
    write: ({ from, to, folder }) =>
      folder
        ? `Redirect 301 ${decodedForConfig(from)} ${escapeForConfig(to)}`
        : `RedirectMatch 301 ^${patternForConfig(from)}$ ${escapeForConfig(to)}`,
  },
};
