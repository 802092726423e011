import ignore from 'ignore';
import * as z from 'zod';
import { readStructured } from '../input/structured-file.js';
import type { TextFile } from '../input/text-file.js';
import { escapeRegExp } from '../util/strings.js';
import { servePages, serveWorkers, type FileServer } from './cloudflare-files.js';
import {
  appendHeader,
  fillIn,
  linesOf,
  parseHeadersFile,
  type HeaderRule,
} from './redirects-file.js';
import {
  redirect,
  withQuery,
  type BuiltSite,
  type HostRouting,
  type Route,
  type RouteRequest,
  type SkippedRule,
} from './routing.js';

// Cloudflare Pages and Workers read `_redirects` and `_headers` from the built directory.

const STATUSES = [200, 301, 302, 303, 307, 308];
const MAX_PLAIN_REDIRECTS = 2000;
/** This also counts each plain rule that comes after a rule with a pattern. */
const MAX_PATTERN_REDIRECTS = 100;
const MAX_HEADER_RULES = 100;

const schema = z.object({
  main: z.string().optional(),
  env: z.record(z.string(), z.object({ assets: z.unknown().optional() })).optional(),
  pages_build_output_dir: z.string().optional(),
  assets: z
    .object({
      directory: z.string().optional(),
      html_handling: z
        .enum(['auto-trailing-slash', 'force-trailing-slash', 'drop-trailing-slash', 'none'])
        .optional(),
      not_found_handling: z.enum(['single-page-application', '404-page', 'none']).optional(),
    })
    .optional(),
});

function readConfig(file: TextFile): z.infer<typeof schema> {
  return readStructured(file, file.name.endsWith('.toml') ? 'toml' : 'jsonc', schema).value;
}

export const routing: HostRouting = {
  describe(file) {
    const { main, assets, pages_build_output_dir: outputFolder } = readConfig(file);
    if (assets && !outputFolder)
      return { rules: 'cloudflare-workers', outputFolder: assets.directory };
    return main && !outputFolder ? undefined : { rules: 'cloudflare-pages', outputFolder };
  },

  createRouter(site, rules) {
    const config = site.config ? readConfig(site.config) : {};
    const { html_handling: urls, not_found_handling: notFound } = config.assets ?? {};
    const isPages = rules === 'cloudflare-pages';
    const serve: FileServer = isPages
      ? servePages(site.files)
      : serveWorkers(uploadedFiles(site), urls, notFound);
    const redirects = parseRedirects(site.output.read('_redirects'), urls !== 'none');
    const headers = parseHeaders(site.output.read('_headers'), isPages);
    const respond = ({ path, query }: RouteRequest): Route => {
      for (const { match, to, status } of redirects.rules) {
        const values = match(path);
        if (!values) continue;
        const destination = fillIn(to, values).replace(/^\/[^?#]*/, (own) =>
          own.replace(/\/{2,}/g, '/'),
        );
        if (status !== 200) return redirect(status, withQuery(destination, query));
        return serve(destination.replace(/[?#].*/, ''), query);
      }
      return serve(path, query);
    };
    return {
      route(request) {
        const route = respond(request);
        return { ...route, headers: { ...route.headers, ...headers.of(request) } };
      },
      skipped: [
        ...redirects.skipped,
        ...headers.skipped,
        ...scriptsOf(site, config.main),
        ...unreadOf(site, config),
      ],
    };
  },
};

/** Wrangler does not upload the files that `.assetsignore` lists. */
function uploadedFiles({ files, output }: BuiltSite): ReadonlySet<string> {
  const list = output.read('.assetsignore');
  if (!list) return files;
  const ignored = ignore({ allowRelativePaths: true }).add(list.text);
  return new Set([...files].filter((name) => !ignored.ignores(name.slice(1))));
}

function unreadOf(
  { root, config }: BuiltSite,
  { env = {} }: z.infer<typeof schema>,
): SkippedRule[] {
  const misplaced = ['_redirects', '_headers']
    .filter((name) => root?.has(name))
    .map((file) => ({
      file,
      reason: 'it is in the project’s root, and Cloudflare reads it only from the built directory',
    }));
  const environments = Object.entries(env)
    .filter(([, { assets }]) => assets)
    .map(([name]) => ({
      file: `env.${name}.assets`,
      reason: `crawlgate reads only the top-level \`assets\` of ${config?.name}`,
    }));
  return [...misplaced, ...environments];
}

function scriptsOf({ output, root }: BuiltSite, main: string | undefined): SkippedRule[] {
  const file =
    main ?? (output.has('_worker.js') ? '_worker.js' : root?.has('functions') && 'functions');
  return file
    ? [
        {
          file,
          reason:
            'crawlgate runs no server code. To check the pages that it serves, audit a preview',
        },
      ]
    : [];
}

type Matcher = (text: string) => Record<string, string> | undefined;

/** A trailing slash counts, so `/a` does not match `/a/`. Undefined if the pattern is not valid. */
function matcherOf(pattern: string): Matcher | undefined {
  if (!hasPattern(pattern)) return (text) => (text === pattern ? {} : undefined);
  const names: string[] = [];
  const hostEnd = pattern.startsWith('/') ? 0 : pattern.indexOf('/', 'https://'.length);
  const source = pattern.replace(/\*|:[a-z]\w*|[^*:]+|:/gi, (part, at: number) => {
    if (!hasPattern(part)) return escapeRegExp(part);
    names.push(part === '*' ? 'splat' : part.slice(1));
    return part === '*' ? '(.*)' : at < hostEnd ? '([^/.]+)' : '([^/]+)';
  });
  if (new Set(names).size < names.length) return undefined;
  const regExp = new RegExp(`^${source}$`);
  return (text) => {
    const found = regExp.exec(text);
    return found
      ? Object.fromEntries(names.map((name, index) => [name, found[index + 1] ?? '']))
      : undefined;
  };
}

function hasPattern(text: string): boolean {
  return /\*|:[a-z]/i.test(text);
}

/** Percent-encodes a path as a browser would, and drops its query. */
function pathOf(written: string): string {
  return URL.parse(`https://host/${written.replace(/^\/+/, '')}`)?.pathname ?? written;
}

const REPEATED_NAME = 'a pattern can have only one `*`, and each `:name` only once';

interface Redirect {
  match: Matcher;
  to: string;
  status: number;
}

function parseRedirects(
  source: TextFile | undefined,
  cleansUrls: boolean,
): { rules: Redirect[]; skipped: SkippedRule[] } {
  const rules = new Map<string, Redirect>();
  const skipped: SkippedRule[] = [];
  let [plain, patterns] = [0, 0];
  const add = (text: string): string | undefined => {
    const [written = '', to, code = '302', ...extra] = text
      .replace(/\s#.*/, '')
      .trim()
      .split(/\s+/);
    if (!to || extra.length > 0)
      return 'Cloudflare expects a source, a destination and at most a status';
    if (/^https?:\/\//.test(written)) return 'Cloudflare allows only a path as the source';
    const from = pathOf(written);
    if (
      patterns > 0 || hasPattern(from)
        ? ++patterns > MAX_PATTERN_REDIRECTS
        : ++plain > MAX_PLAIN_REDIRECTS
    )
      return `Cloudflare reads ${MAX_PLAIN_REDIRECTS} rules at most, and only ${MAX_PATTERN_REDIRECTS} from the first \`*\` or \`:name\` on`;

    const status = Number(code);
    const isLocal = to.startsWith('/');
    if (!isLocal && !to.startsWith('https://'))
      return 'Cloudflare allows only a path or an https URL as the destination';
    if (!STATUSES.includes(status))
      return `Cloudflare allows only the statuses ${STATUSES.join(', ')}`;
    if (!isLocal && status === 200) return 'Cloudflare does not proxy to another site';
    const loops = from.endsWith('/*') || (from.endsWith('/') && cleansUrls);
    if (isLocal && loops && /\/index(?:\.html)?$/.test(to))
      return 'Cloudflare ignores this rule to an index page, because it would loop';
    if (rules.has(from)) return 'an earlier rule has the same source';
    const match = matcherOf(from);
    if (!match) return REPEATED_NAME;
    rules.set(from, { match, to: to.replace(/[^!-~]+/g, (wide) => encodeURI(wide)), status });
    return undefined;
  };
  for (const { text, file, line } of linesOf(source)) {
    const reason = add(text);
    if (reason) skipped.push({ file, line, reason });
  }
  return { rules: [...rules.values()], skipped };
}

function parseHeaders(
  source: TextFile | undefined,
  isPages: boolean,
): {
  of(request: RouteRequest): Record<string, string>;
  skipped: SkippedRule[];
} {
  const { rules, skipped } = parseHeadersFile(source);
  // If two rules have the same pattern, Workers merges them, and Pages keeps only the later one.
  const unique = new Map<string, HeaderRule>();
  for (const rule of rules.slice(0, MAX_HEADER_RULES)) {
    const earlier = isPages ? undefined : unique.get(rule.pattern);
    const set = new Map(earlier?.set);
    for (const [name, value] of rule.set) appendHeader(set, name, value);
    unique.set(rule.pattern, { ...rule, set, unset: [...(earlier?.unset ?? []), ...rule.unset] });
  }
  for (const { file, line } of rules.slice(MAX_HEADER_RULES))
    skipped.push({
      file,
      line,
      reason: `Cloudflare reads ${MAX_HEADER_RULES} header rules at most`,
    });
  const usable = [...unique.values()].flatMap(({ pattern, file, line, set, unset }) => {
    const isPath = pattern.startsWith('/');
    const match = matcherOf(isPath ? pathOf(pattern) : pattern.replace(/^https:\/\/[^/]+$/, '$&/'));
    if (!match) skipped.push({ file, line, reason: REPEATED_NAME });
    return match ? { match, isPath, set, unset } : [];
  });
  return {
    skipped,
    of({ path, site }) {
      const headers = new Map<string, string>();
      for (const { match, isPath, set, unset } of usable) {
        const values = isPath ? match(path) : site && match(`https://${site.hostname}${path}`);
        if (!values) continue;
        for (const name of unset) headers.delete(name);
        for (const [name, value] of set) appendHeader(headers, name, fillIn(value, values));
      }
      return Object.fromEntries(headers);
    },
  };
}
