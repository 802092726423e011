import { escapeForConfig, patternForConfig } from '../url/redirect-syntax.js';
import type { Host } from './host.js';

const PLAIN_PATH = /^[\w/.~-]+$/;

export const nginx: Host = {
  name: 'nginx',
  server: 'nginx',
  redirectSyntax: {
    place: 'the nginx `server` block, at the top',
    folders: true,
    write({ from, to, folder }) {
      const target = escapeForConfig(to);
      if (folder) return `rewrite ^${patternForConfig(from)}(.*)$ ${target}$1 permanent;`;
      const location = PLAIN_PATH.test(from) ? `= ${from}` : `~ ^${patternForConfig(from)}$`;
      return `location ${location} { return 301 ${target}; }`;
    },
  },
};
