import type { Project } from '../input/project.js';
import { header, type Headers } from '../page/headers.js';
import type { Host } from './host.js';
import { HOSTS } from './index.js';

/** Detects the host from the headers of a response. */
export function hostOfResponse(headers: Headers): Host | undefined {
  const server = header(headers, 'server')?.toLowerCase() ?? '';
  return (
    HOSTS.find(({ idHeader }) => idHeader && headers[idHeader]) ??
    HOSTS.find((host) => host.server && server.startsWith(host.server))
  );
}

/** Detects the host from the config files in a checkout. */
export function hostOfProject({ has }: Project): Host | undefined {
  return HOSTS.find(({ projectFiles = [] }) => has(...projectFiles));
}
