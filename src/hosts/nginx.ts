import { decodedForConfig, escapeForConfig, patternForConfig } from '../url/redirect-syntax.js';
import type { Host } from './host.js';

export const nginx: Host = {
  name: 'nginx',
  server: 'nginx',
  redirectSyntax: {
    place: 'the nginx `server` block',
    folders: true,
    write: ({ from, to, folder }) =>
      folder
        ? `rewrite ^${patternForConfig(from)}(.*)$ ${escapeForConfig(to)}$1 permanent;`
        : `location = ${decodedForConfig(from)} { return 301 ${escapeForConfig(to)}; }`,
  },
};
