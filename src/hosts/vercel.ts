import { pathToRegexp, type Key } from 'path-to-regexp';
import { quotedRoutes } from '../url/redirect-syntax.js';
import { AuditError, messageOf } from '../util/errors.js';
import { stateOfStatus } from './announcement.js';
import type { Host } from './host.js';
import { matcherOf, type RoutingRule, type RoutingRules } from './routing.js';

export const vercel: Host = {
  name: 'vercel',
  projectFiles: ['vercel.json', '.vercel', '.vercelignore'],
  outputFile: 'vercel.json',
  server: 'vercel',
  idHeader: 'x-vercel-id',
  previewDomains: [
    { kind: 'branch', pattern: /^(.+?)-git-.+\.(vercel\.app)$/ },
    // The nine-character hash almost always contains a digit, which distinguishes it from a word.
    { kind: 'commit', pattern: /^(.+)-(?=[a-z]*\d)[a-z0-9]{9}-.+\.(vercel\.app)$/ },
    { kind: 'commit', pattern: /^(.+)-[a-z0-9]{9}-.+\.(vercel\.app)$/, ambiguous: true },
  ],

  loginWall: {
    name: "Vercel's Deployment Protection",
    advice: "set the header x-vercel-protection-bypass to the project's automation bypass secret",
    matches: ({ location, cookies, body }) =>
      /\/sso-api\?|_vercel_sso_nonce/.test(location + cookies + body),
    on401: true,
  },
  firewall: { header: 'x-vercel-mitigated' },
  requestHeaders: ({ hostname }) =>
    hostname.endsWith('.vercel.app') ? { 'x-vercel-skip-toolbar': '1' } : undefined,

  serviceFolder: '_vercel',
  imageService: '/_vercel/image',
  injectedUrl: /^https:\/\/vercel\.live\b/,
  isInjectedElement: ({ name }) => name === 'vercel-live-feedback',
  analyticsUrl: /\/_vercel\/(?:speed-)?insights\//,
  injectedParameters: /^(?:x-vercel-[\w-]+|_vercel_share)(?:=|$)/i,

  routingFile: { name: 'vercel.json', parse: parseVercelConfig },
  redirectSyntax: {
    place: '`redirects` in `vercel.json`',
    folders: true,
    commas: true,
    write: (move) =>
      `{ "source": ${quotedRoutes(move).join(', "destination": ')}, "permanent": true }`,
  },

  announces: {
    status(status) {
      const match = /^Vercel(?: – (.+))?$/.exec(status.context);
      if (!match) return undefined;
      // The status links to the dashboard. The site's address comes later, with a deployment.
      const state = stateOfStatus(status);
      return {
        name: status.context,
        project: match[1],
        state: state === 'ready' ? 'pending' : state,
      };
    },
    environment(name) {
      const [, kind, project] = /^(.*?) – (.+)/.exec(name) ?? [];
      if (kind === undefined) return undefined;
      return { kind, project: /^(?:Preview|Production)$/.test(kind) ? project : undefined };
    },
    // In older statuses, `target_url` is the site's address instead of a link to the log.
    deploymentUrl: ({ target_url = '' }) =>
      /^https:\/\/[^/]+\.vercel\.app\/?$/.exec(target_url)?.[0],
    dispatch(action) {
      const state = /^vercel\.deployment\.(.+)/.exec(action)?.[1];
      // A production build that is only `ready` does not yet serve the production domain.
      return state === undefined ? undefined : { state, isLive: state !== 'ready' };
    },
  },
};

interface VercelRule {
  source: string;
  destination: string;
  permanent?: boolean;
  statusCode?: number;
  has?: unknown;
}

interface VercelConfig {
  redirects?: VercelRule[];
  rewrites?: VercelRule[];
  cleanUrls?: boolean;
  trailingSlash?: boolean;
}

/** Rules that depend on a header, cookie or host (`has`) are skipped. */
function parseVercelConfig(text: string, file: string): RoutingRules {
  const read = (rule: VercelRule, status: number): RoutingRule[] => {
    if (rule.has) return [];
    if (typeof rule.destination !== 'string') throw new Error('a rule has no destination');
    const keys: Key[] = [];
    const pattern = pathToRegexp(rule.source, keys, { sensitive: true });
    const names = keys.map((key) => String(key.name));
    return [{ match: matcherOf(pattern, names, rule.destination), status, forced: status !== 200 }];
  };
  try {
    const { redirects = [], rewrites = [], ...settings } = JSON.parse(text) as VercelConfig;
    const rules = [
      ...redirects.flatMap((to) => read(to, to.statusCode ?? (to.permanent === false ? 307 : 308))),
      ...rewrites.flatMap((to) => read(to, 200)),
    ];
    return { rules, cleanUrls: settings.cleanUrls, trailingSlash: settings.trailingSlash };
  } catch (error) {
    throw new AuditError(`${file} cannot be read: ${messageOf(error)}.`);
  }
}
