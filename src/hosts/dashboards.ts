import { hostnameOf } from './announcement.js';
import { allHosts } from './index.js';

/** Dashboards that deployments link to, of services that crawlgate knows nothing else about. */
const OTHER_DASHBOARDS =
  /^(?:github\.com|(?:.+\.)?console\.aws\.amazon\.com|portal\.azure\.com|console\.(?:cloud|firebase)\.google\.com|dashboard\.heroku\.com|fly\.io|cloud\.digitalocean\.com|(?:app\.)?readthedocs\.(?:org|com)|(?:console|dash)\.deno\.com)$/;

const DASHBOARDS = new Set(allHosts('announces').flatMap(({ dashboards }) => dashboards));

/** Whether a link leads to a host's dashboard instead of a site. */
export function isDashboard(url: string): boolean {
  const hostname = hostnameOf(url).replace(/^www\.|\.$/g, '');
  return DASHBOARDS.has(hostname) || OTHER_DASHBOARDS.test(hostname);
}
