import { addItems, nested } from '../input/text-edit.js';
import { quotedRoutes } from '../url/redirect-syntax.js';
import {
  hostnameOf,
  isProductionName,
  stateOf,
  stateOfStatus,
  urlOf,
  type Announcement,
  type WantedBuild,
} from './announcement.js';
import type { Host } from './host.js';

const COMMENTS_CHECK = 'Vercel Preview Comments';
const STATUS = /^Vercel(?: – (.+))?$/;
const ENVIRONMENT = /^(?:Preview|Production)$/;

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
  ],
  isSameDeployment: (first, second) =>
    isCommitOfBranch(first, second) || isCommitOfBranch(second, first),

  loginWall: {
    name: "Vercel's Deployment Protection",
    advice:
      "set the header x-vercel-protection-bypass to the project's automation bypass secret. Dependabot's runs need it as a Dependabot secret too",
    matches: ({ location, cookies, body }) =>
      /\/sso-api\?|_vercel_sso_nonce/.test(location + cookies + body),
    on401: true,
    bypassHeader: 'x-vercel-protection-bypass',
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

  directory: {
    rules: { vercel: 'Vercel' },
    configFiles: ['vercel.json', 'vercel.ts'],
    load: () => import('./vercel-routing.js'),
  },
  redirectSyntax: {
    place: '`redirects` in `vercel.json`, at the top, with a comma after it if other rules follow',
    folders: true,
    commas: true,
    write: (move) =>
      `{ "source": ${quotedRoutes(move).join(', "destination": ')}, "permanent": true }`,
    file: {
      in: 'root',
      names: ['vercel.json'],
      empty: '{}\n',
      add: (text, lines) =>
        text.includes('"redirects"')
          ? addItems(text, /"redirects"\s*:\s*\[/, lines)
          : addItems(text, /^\s*\{/, [`"redirects": [\n${nested(lines)}\n]`]),
    },
  },

  announces: {
    dashboards: ['vercel.com', 'vercel.live'],
    advice:
      'In Vercel, open the project’s Settings → Git and turn on "deployment_status Events", then redeploy.',
    // The status links to the dashboard, so it has no address.
    status(status) {
      const match = STATUS.exec(status.context);
      return match
        ? { name: status.context, project: match[1], state: stateOfStatus(status) }
        : undefined;
    },
    // This check can succeed before the build has finished. Only its address is of use.
    checkRun({ name, conclusion, output }) {
      if (name !== COMMENTS_CHECK) return undefined;
      const branchHost = /vercel\.live\/open-feedback\/([\w.-]+)/.exec(output.summary ?? '')?.[1];
      return {
        name,
        state: stateOf(conclusion),
        url: urlOf(branchHost),
        urlMoves: true,
        production: false,
      };
    },
    deployment({ environment, creator }, status) {
      const [, kind = environment, project] = /^(.*?) – (.+)/.exec(environment) ?? [];
      // In older statuses, `target_url` is the site's address instead of a link to the log.
      const url =
        status?.environment_url ||
        /^https:\/\/[^/]+\.vercel\.app\/?$/.exec(status?.target_url ?? '')?.[0];
      const isVercel =
        creator?.login === 'vercel[bot]' ||
        hostnameOf(url).endsWith('.vercel.app') ||
        (project !== undefined && ENVIRONMENT.test(kind));
      const hasProject = creator?.login === 'vercel[bot]' || ENVIRONMENT.test(kind);
      // The project's name can contain any word, including "preview" or "prod".
      return isVercel
        ? {
            project: hasProject ? project : undefined,
            url: urlOf(url),
            production: isProductionName(kind),
          }
        : undefined;
    },
    combine,
    dispatch(action) {
      const state = /^vercel\.deployment\.(.+)/.exec(action)?.[1];
      // A production build that is only `ready` does not yet serve the production domain.
      return state === undefined ? undefined : { state, isLive: state !== 'ready' };
    },
  },
};

/**
 * A commit's host is `<project>-<hash>-<scope>` and a branch's is `<project>-git-<branch>-<scope>`.
 * Any part can contain hyphens and nine-letter words, so every possible project name is tried.
 */
function isCommitOfBranch(commitHost: string, branchHost: string): boolean {
  if (!branchHost.endsWith('.vercel.app') || !commitHost.endsWith('.vercel.app')) return false;
  return [...branchHost.matchAll(/(?<=.)-(?=git-)/g)].some(
    ({ index }) =>
      commitHost.startsWith(branchHost.slice(0, index + 1)) &&
      /^[a-z0-9]{9}-/.test(commitHost.slice(index + 1)),
  );
}

/**
 * A project's deployments replace its commit status, which has no address. If the project makes no
 * deployments, its status takes the branch's address from the comments check.
 */
function combine(all: Announcement[], wanted: WantedBuild): Announcement[] {
  const statuses = all.filter(({ name, host }) => host === 'vercel' && STATUS.test(name));
  const branchUrls = all.flatMap(({ name, url }) => (name === COMMENTS_CHECK && url) || []);
  const others = all
    .filter((each) => each.name !== COMMENTS_CHECK && !statuses.includes(each))
    .map((each) =>
      !each.host && ENVIRONMENT.test(each.name) && statuses.length > 0
        ? { ...each, host: 'vercel' }
        : each,
    );

  const completed = statuses.flatMap((status): Announcement[] => {
    if (status.state !== 'ready') return [status];
    const { project } = status;
    if (others.some((each) => each.host === 'vercel' && each.project === project)) return [];
    // A commit on the default branch may also have been built for its pull request.
    const branch = wanted.production ? `${slugOf(wanted.branch ?? '')}-` : '';
    const url = branchUrls.find((each) =>
      each.includes(`${project ? `//${project}` : ''}-git-${branch}`),
    );
    return [url ? { ...status, url, urlMoves: true, production: false } : status];
  });
  return [...others, ...completed];
}

function slugOf(branch: string): string {
  return branch
    .toLowerCase()
    .replace('/', '-')
    .replace(/[^a-z0-9-]/g, '');
}
