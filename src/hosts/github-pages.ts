import { escapeForConfig } from '../url/redirect-syntax.js';
import type { Host } from './host.js';

export const githubPages: Host = {
  name: 'github-pages',
  outputFile: '.nojekyll',
  server: 'github.com',
  // GitHub Pages has no server-side redirects, so a page at the old path must redirect the visitor.
  fallbackRedirectSyntax: {
    place: 'a page left at the old path',
    write: ({ from, to }) =>
      `<meta http-equiv="refresh" content="0; url=${escapeForConfig(to).replaceAll('&', '&amp;')}"> <!-- in ${from} -->`,
  },
};
