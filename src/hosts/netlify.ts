import { stateOfStatus, urlOf } from './announcement.js';
import type { Host } from './host.js';
import { redirectsFileSyntax } from './redirects-file.js';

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
      'it has no bypass header, so make previews public under Project configuration → Project visibility, or audit the built directory. To keep previews private, use Basic-Auth rules and set basic-auth (the Authorization header)',
    matches: ({ location, body }) => (location + body).includes('app.netlify.com/edge-access'),
  },

  serviceFolder: '.netlify',
  imageService: '/.netlify/images',
  injectedUrl: /^https:\/\/(?:app\.netlify\.com\/cdp|netlify-cdp-loader\.netlify\.app)\b/,
  isInjectedElement: (tag) => tag.name === 'div' && tag.get('data-netlify-deploy-id') !== undefined,

  directory: {
    rules: { netlify: 'Netlify' },
    configFiles: ['netlify.toml'],
    load: () => import('./netlify-routing.js'),
  },
  redirectSyntax: redirectsFileSyntax,

  announces: {
    dashboards: ['app.netlify.com'],
    advice:
      'In Netlify, open Project configuration and check that Deploy Previews are on for this base branch, and that the GitHub commit status is among the deploy notifications.',
    status(status, earlier) {
      const match = /^(?:netlify\/(.+)\/deploy-preview|deploy\/netlify)$/.exec(status.context);
      if (!match) return undefined;
      const url = urlOf(status.target_url);
      return {
        name: status.context,
        project: match[1],
        state: stateOfStatus(status),
        url,
        urlMoves: true,
        commitUrl: permalink(url, earlier[0]?.target_url),
        production: false,
      };
    },
  },
};

/** While a build is pending, its status links to the dashboard page that has the deploy's id. */
function permalink(url = '', dashboard?: string | null): string | undefined {
  const id = /\/deploys\/([0-9a-f]{24})\b/.exec(dashboard ?? '')?.[1];
  const site = /^https:\/\/deploy-preview-\d+--([^/]+\.netlify\.app)\//.exec(url)?.[1];
  return id && site && `https://${id}--${site}/`;
}
