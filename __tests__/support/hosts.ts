import type { AuditOptions } from '../../src/index.js';
import { audit } from '../../src/index.js';
import type { ExampleSite } from '../../src/rules/example.js';
import { buildSite, EXAMPLE_URL, type Reply } from '../../src/testing/example-site.js';
import { tempFolder } from './folder.js';
import { serve } from './site.js';

type Replies = Map<string, Reply>;

const page = (body: string, status = 200): Reply => ({
  status,
  headers: { 'content-type': 'text/html' },
  body: Buffer.from(body),
});
export const redirect = (location: string, status = 301): Reply => ({
  ...page('', status),
  headers: { location },
});

/** The ways in which hosts answer a path that does not exist. */
export const NOT_FOUND = {
  '404': () => page('Not found', 404),
  '403': () => ({
    ...page('<Error><Code>AccessDenied</Code></Error>', 403),
    headers: { 'content-type': 'application/xml' },
  }),
  'the home page': (_: string, replies: Replies) => replies.get('/')!,
  'an error page': () =>
    page('<!doctype html><title>Hoppla</title><h1>Hier ist nichts</h1><p>Versuchen Sie die Suche.'),
  'an error page that repeats the path': (path: string) =>
    page(
      `<!doctype html><title>Hoppla</title><h1>Hier ist nichts</h1><p>Wir haben ${path} leider nicht gefunden. Versuchen Sie es bitte mit der Suche oder der Startseite.`,
    ),
};

export interface Habits {
  notFound?: (path: string, replies: Replies) => Reply;
  /** It redirects `/x` to `/x/` and back, where only the other one exists. */
  fixesSlash?: boolean;
  base?: string;
}

/** One address whose site can be swapped, as a staging server's is. */
export async function openHost({ notFound = NOT_FOUND[404], fixesSlash, base = '/' }: Habits = {}) {
  let replies: Replies = new Map();
  const answer = (url: string): Reply => {
    if (!url.startsWith(base)) return NOT_FOUND[404]();
    const path = url.slice(base.length - 1);
    const other = path.endsWith('/') ? path.slice(0, -1) : `${path}/`;
    const found = replies.get(path) ?? replies.get(path.replace(/\?.*/, ''));
    if (found) return found;
    return fixesSlash && replies.has(other)
      ? redirect(base + other.slice(1))
      : notFound(path, replies);
  };
  const server = await serve(({ url = '/' }, response) => {
    const { status, headers, body, silent } = answer(url);
    if (!silent) response.writeHead(status, headers).end(body);
  });
  const url = server.origin + base;
  const deploy = (site: ExampleSite, published = EXAMPLE_URL + base.slice(1)) => {
    replies = buildSite(site, published);
  };
  /** Audits the first site and stores it, then audits the second against that. */
  const compare = async (
    before: ExampleSite,
    after: ExampleSite,
    options: AuditOptions = {},
    baselineOptions = options,
  ) => {
    const baseline = tempFolder();
    deploy(before);
    await audit({ url, retries: 0, ...baselineOptions, out: baseline });
    deploy(after);
    return audit({ url, retries: 0, ...options, baseline });
  };
  return { ...server, url, deploy, compare };
}
