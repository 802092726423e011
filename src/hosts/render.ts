import type { Host } from './host.js';

export const render: Host = {
  name: 'render',
  projectFiles: ['render.yaml'],
  previewDomains: [{ kind: 'pull', pattern: /^(.+)-pr-\d+\.(onrender\.com)$/ }],
};
