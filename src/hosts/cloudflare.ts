import { previewUrlIn, stateOf, urlOf } from './announcement.js';
import type { Host } from './host.js';
import { redirectsFileSyntax } from './redirects-file.js';

const CONFIG_FILES = ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'];

export const cloudflare: Host = {
  name: 'cloudflare',
  projectFiles: CONFIG_FILES,
  server: 'cloudflare',
  previewDomains: [
    { kind: 'commit', pattern: /^[0-9a-f]{8}\.([^.]+)\.(pages\.dev)$/ },
    { kind: 'branch', pattern: /^[^.]+\.([^.]+)\.(pages\.dev)$/ },
    { kind: 'commit', pattern: /^[0-9a-f]{8}-(.+)\.(workers\.dev)$/ },
  ],

  loginWall: {
    name: 'Cloudflare Access',
    advice: 'set the headers CF-Access-Client-Id and CF-Access-Client-Secret to a service token',
    matches: ({ headers, location, body }) =>
      /\.cloudflareaccess\.com\/|\/cdn-cgi\/access\/login/.test(location + body) ||
      Boolean(headers['cf-access-domain'] ?? headers['cf-access-aud']),
  },
  firewall: {
    header: 'cf-mitigated',
    challenge: { word: '_cf_chl_opt', pattern: /<script[^>]*>[^<]*window\._cf_chl_opt\s*=/ },
    blockPage: /_cf_chl_opt|data-translate="block_headline"/,
  },

  serviceFolder: 'cdn-cgi',
  imageService: '/cdn-cgi/image',
  injectedUrl: /^https:\/\/static\.cloudflareinsights\.com\b/,
  analyticsUrl: /\/cdn-cgi\/rum/,

  directory: {
    rules: { 'cloudflare-pages': 'Cloudflare Pages', 'cloudflare-workers': 'Cloudflare Workers' },
    configFiles: CONFIG_FILES,
    load: () => import('./cloudflare-routing.js'),
  },
  redirectSyntax: redirectsFileSyntax,

  announces: {
    dashboards: ['dash.cloudflare.com'],
    advice:
      'For a Cloudflare Worker, set `preview_urls` to true in the Wrangler config and turn on builds for non-production branches. For Cloudflare Pages, check the preview branches under Settings → Build → Branch control.',
    checkRun(check) {
      const match = /^(?:Cloudflare Pages|Workers Builds)(?:: (.+))?$/.exec(check.name);
      if (!match) return undefined;
      // Pages gives a branch address to previews only.
      const isPreview = check.output.summary?.includes('Branch Preview URL');
      return {
        name: check.name,
        project: match[1],
        state: stateOf(check.conclusion),
        url: urlOf(previewUrlIn(check)),
        production: isPreview ? false : undefined,
      };
    },
  },
};
