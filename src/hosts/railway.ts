import {
  hostnameOf,
  isProductionName,
  stateOfStatus,
  urlOf,
  type Announcement,
} from './announcement.js';
import type { Host } from './host.js';

const DASHBOARDS = ['railway.com', 'railway.app'];

export const railway: Host = {
  name: 'railway',
  projectFiles: ['railway.json', 'railway.toml'],
  server: 'railway',
  previewDomains: [{ kind: 'pull', pattern: /^(.+)-pr-\d+(?:-[0-9a-f]{4})?\.(up\.railway\.app)$/ }],

  announces: {
    dashboards: DASHBOARDS,
    advice:
      'In Railway, turn on PR environments in the project’s settings, and generate a Railway domain for the service in the base environment.',
    // The context is `<project> - <service>`, and the description is `Success - <host>`.
    status(status) {
      if (!DASHBOARDS.includes(hostnameOf(status.target_url))) return undefined;
      const service = status.context.split(' - ').at(-1);
      const address = /^Success - (\S+[.:]\S+)$/.exec(status.description ?? '')?.[1];
      // The host name must not be read as the state. It can contain "skip" or "cancel".
      const state = stateOfStatus(address ? { ...status, description: null } : status);
      const isUnchanged =
        state === 'ready' && /^No deployment needed/i.test(status.description ?? '');
      return {
        name: status.context,
        project: service,
        selectable: service,
        state: isUnchanged ? 'skipped' : state,
        url: urlOf(address),
        urlMoves: true,
        environmentId: environmentIdIn(status.target_url),
        mayBeNoSite: true,
      };
    },
    // The environment is `<project> / <environment>`, and its URL is the dashboard.
    deployment({ environment }, status) {
      const link = status?.environment_url || status?.log_url;
      if (!DASHBOARDS.includes(hostnameOf(link))) return undefined;
      return {
        production: isProductionName(environment.split(' / ').at(-1) ?? ''),
        environmentId: environmentIdIn(link),
        isSummary: true,
      };
    },
    combine,
  },
};

function environmentIdIn(link: string | null | undefined): string | undefined {
  return URL.parse(link ?? '')?.searchParams.get('environmentId') ?? undefined;
}

/** A status has the service's address, but only the deployment says whether it is production. */
function combine(all: Announcement[]): Announcement[] {
  const deployments = all.filter(({ host, isSummary }) => host === 'railway' && isSummary);
  const rest = all.filter((each) => !deployments.includes(each));
  if (!rest.some(({ host }) => host === 'railway')) return all;
  return rest.map((each) => {
    const own = deployments.find(({ environmentId: id }) => id && id === each.environmentId);
    return own ? { ...each, production: own.production } : each;
  });
}
