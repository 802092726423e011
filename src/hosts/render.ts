import { hostnameOf } from './announcement.js';
import type { Host } from './host.js';

const DASHBOARD = 'dashboard.render.com';

export const render: Host = {
  name: 'render',
  projectFiles: ['render.yaml'],
  previewDomains: [{ kind: 'pull', pattern: /^(.+)-pr-\d+\.(onrender\.com)$/ }],

  announces: {
    dashboards: [DASHBOARD],
    advice:
      'In Render, open the service’s Previews tab and set pull request previews to Automatic.',
    // The environment is `<branch> - <service> PR #<number>`. A branch name has no spaces.
    deployment({ environment }, status) {
      const [, service, pull] = /^\S+ - (.+?)( PR #\d+)?$/.exec(environment) ?? [];
      if (!service) return undefined;
      const own = { project: service, selectable: service };
      if (pull) return { ...own, urlMoves: true, production: false };
      const linksToRender =
        hostnameOf(status?.log_url) === DASHBOARD ||
        hostnameOf(status?.environment_url).endsWith('.onrender.com');
      return linksToRender ? { ...own, production: undefined } : undefined;
    },
  },
};
