import { stateOfStatus, urlOf } from './announcement.js';
import type { Host } from './host.js';
import { parseRedirectsFile, redirectsFileSyntax } from './redirects-file.js';

export const netlify: Host = {
  name: 'netlify',
  projectFiles: ['netlify.toml', '.netlify'],
  outputFile: '_redirects',
  server: 'netlify',
  idHeader: 'x-nf-request-id',
  previewDomains: [
    { kind: 'pull', pattern: /^deploy-preview-\d+--(.+)\.(netlify\.app)$/ },
    { kind: 'commit', pattern: /^[0-9a-f]{24}--(.+)\.(netlify\.app)$/ },
    { kind: 'branch', pattern: /^.+--(.+)\.(netlify\.app)$/ },
  ],

  loginWall: {
    name: "Netlify's login",
    advice:
      'it has no bypass header, so protect previews with Basic-Auth rules and set basic-auth (the Authorization header), or audit the built directory',
    matches: ({ location, body }) => (location + body).includes('app.netlify.com/edge-access'),
  },

  serviceFolder: '.netlify',
  imageService: '/.netlify/images',
  injectedUrl: /^https:\/\/(?:app\.netlify\.com\/cdp|netlify-cdp-loader\.netlify\.app)\b/,
  isInjectedElement: (tag) => tag.name === 'div' && tag.get('data-netlify-deploy-id') !== undefined,

  routingFile: { name: '_redirects', parse: (text) => ({ rules: parseRedirectsFile(text) }) },
  redirectSyntax: redirectsFileSyntax,

  announces: {
    status(status) {
      const match = /^(?:netlify\/(.+)\/deploy-preview|deploy\/netlify)$/.exec(status.context);
      if (!match) return undefined;
      const url = urlOf(status.target_url);
      return {
        name: status.context,
        project: match[1],
        state: stateOfStatus(status),
        url,
        production: false,
      };
    },
    isDashboard: (url) => url.startsWith('https://app.netlify.com/'),
  },
};
