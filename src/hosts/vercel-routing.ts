import { isRedirect } from '../url/status.js';
import {
  fileNameOf,
  ELSEWHERE,
  NOT_FOUND,
  withQuery,
  type BuiltSite,
  type HostRouting,
  type Route,
  type RouteRequest,
  type SkippedRule,
} from './routing.js';
import { readVercelConfig, type Condition, type VercelRoute } from './vercel-config.js';

type Values = Record<string, string | undefined>;

interface CompiledRoute extends VercelRoute {
  pattern: RegExp;
}

/** Vercel builds Next.js and SvelteKit in its own way, and serves their pages without `.html`. */
const CLEAN_URL_BUILDS = /^\/(?:_next|_app\/immutable)\//;

export const routing: HostRouting = {
  describe: (file) => ({
    rules: 'vercel',
    outputFolder: isCode(file.name)
      ? undefined
      : (readVercelConfig(file).outputDirectory ?? undefined),
  }),

  createRouter(site) {
    const file = site.config?.name ?? '';
    const config = site.config && !isCode(file) ? readVercelConfig(site.config) : undefined;
    const all = [
      ...(config?.urlRoutes ?? []),
      ...((!site.withoutProjectRules && config?.routes) || []),
    ];
    const { early, late, skipped } = compile(all, file);
    if (isCode(file))
      skipped.push({ file, reason: 'crawlgate does not run a config that is code' });
    if (config?.bulkRedirectsPath)
      skipped.push({
        file: config.bulkRedirectsPath,
        reason: 'crawlgate does not read bulk redirects',
      });
    for (const name of ['_redirects', '_headers'].filter((each) => site.output.has(each)))
      skipped.push({ file: name, reason: 'Vercel does not read this file' });
    const serve = fileServer(site, config?.cleanUrls === true);

    const route = (request: RouteRequest): Route => {
      let { path } = request;
      let status: number | undefined;
      const headers: Record<string, string> = {};
      const finish = (found: Route): Route => {
        const keepsStatus = found.file !== undefined || (found === NOT_FOUND && status !== 200);
        return { ...found, status: (keepsStatus && status) || found.status, headers };
      };

      for (const routes of [early, late]) {
        for (const each of routes) {
          const values = match(each, { ...request, path });
          if (!values) continue;
          for (const [name, value] of Object.entries(each.headers ?? {}))
            headers[fillIn(name, values).toLowerCase()] = fillIn(value, values);
          status = each.status ?? status;
          if (status && isRedirect(status) && headers.location !== undefined)
            return {
              status,
              headers: {
                ...headers,
                location: withQuery(headers.location.replace(/^\/+$/, '/'), request.query),
              },
            };

          const destination = each.dest && fillIn(each.dest, values);
          if (destination && /^https?:\/\//.test(destination)) return ELSEWHERE;
          const target = destination ? `/${destination.replace(/^\/|\?.*/gs, '')}` : path;
          // A rewrite to a file that does not exist gives the next rewrite its turn.
          if (each.check && serve(target) === NOT_FOUND) continue;
          path = target;
          if (each.continue) continue;
          if (destination ?? each.status) return finish(serve(path));
          break;
        }
        const found = serve(path);
        if (found !== NOT_FOUND) return finish(found);
      }
      return finish(NOT_FOUND);
    };
    return { route, skipped };
  },
};

function isCode(name: string): boolean {
  return name.endsWith('.ts');
}

/** Splits the routes into those before the files are looked at, and those after. */
function compile(
  routes: VercelRoute[],
  file: string,
): { early: CompiledRoute[]; late: CompiledRoute[]; skipped: SkippedRule[] } {
  const [early, late]: [CompiledRoute[], CompiledRoute[]] = [[], []];
  const skipped: SkippedRule[] = [];
  let phase: CompiledRoute[] | undefined = early;
  for (const route of routes) {
    const { src = '', handle, line, has = [], missing = [], methods = ['GET'] } = route;
    if (handle) {
      phase = handle === 'filesystem' ? late : undefined;
      continue;
    }
    const conditions = [...has, ...missing];
    const skip = (reason: string): number => skipped.push({ file, line, reason });
    if (!phase || route.destination) skip('crawlgate cannot evaluate this kind of route');
    else if (conditions.some(({ value }) => value !== undefined && typeof value !== 'string'))
      skip('crawlgate cannot evaluate its condition');
    else if (
      conditions.some(({ type }) => type === 'header') ||
      has.some(({ type }) => type === 'cookie')
    )
      skip('it depends on the visitor’s headers or cookies');
    else if (methods.some((method) => method.toUpperCase() === 'GET')) {
      if (conditions.some(({ type }) => type === 'host'))
        skipped.push({
          file,
          line,
          reason: 'it depends on the domain, and `site-url` is not set',
          needsSite: true,
        });
      try {
        for (const { value = '' } of conditions) new RegExp(String(value));
        phase.push({ ...route, pattern: new RegExp(src) });
      } catch {
        skip('crawlgate cannot evaluate its pattern');
      }
    }
  }
  return { early, late, skipped };
}

/** The values for `$1` and `$name`, if the route applies to a crawler, which sends no cookies. */
function match(
  { pattern, has = [], missing = [] }: CompiledRoute,
  request: RouteRequest,
): Values | undefined {
  const found = pattern.exec(request.path);
  if (!found) return undefined;
  if (!request.site && [...has, ...missing].some(({ type }) => type === 'host')) return undefined;
  const met = has.map((each) => check(each, request));
  if (met.includes(undefined) || missing.some((each) => check(each, request))) return undefined;
  const numbered = Object.fromEntries(Array.from(found, (value, index) => [index, value]));
  return met.reduce((all, each) => ({ ...all, ...each }), { ...numbered, ...found.groups });
}

function check(
  { type, key = type, value }: Condition,
  { query, site }: RouteRequest,
): Values | undefined {
  const actual =
    type === 'host'
      ? site?.hostname
      : type === 'query'
        ? new URLSearchParams(query).get(key)
        : undefined;
  if (typeof actual !== 'string') return undefined;
  const found = new RegExp(`^(?:${typeof value === 'string' ? value : '.*'})$`).exec(actual);
  return found ? { [key]: actual, ...found.groups } : undefined;
}

function fillIn(template: string, values: Values): string {
  return template.replace(/\$(\d+|[a-z]\w*)/gi, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : whole,
  );
}

/** A folder's index page is served with or without a trailing slash. */
function fileServer({ files, root }: BuiltSite, cleanUrls: boolean): (path: string) => Route {
  const addsHtml = cleanUrls || [...files].some((name) => CLEAN_URL_BUILDS.test(name));
  return (encoded) => {
    const path = fileNameOf(encoded);
    const stem = path.replace(/\/$/, '');
    const file = [
      // With `cleanUrls`, a page has no `.html` name, not even as the destination of a rewrite.
      ...(cleanUrls && stem.endsWith('.html') ? [] : [stem]),
      ...(addsHtml ? [`${stem}.html`] : []),
      `${stem}/index.html`,
      `${stem}/index.htm`,
    ].find((name) => files.has(name));
    if (file) return { status: 200, file };
    const isFunction = /^\/api(?:\/|$)/.test(path) && root?.has('api');
    return isFunction || path.startsWith('/_vercel/') ? ELSEWHERE : NOT_FOUND;
  };
}
