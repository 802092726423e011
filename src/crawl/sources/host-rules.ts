import { pathToRegexp, type Key } from 'path-to-regexp';
import { AuditError, messageOf } from '../../config/errors.js';

/** A redirect or rewrite that a static host would apply. */
export interface HostRule {
  /** The destination, if the rule applies to this path. */
  match(pathname: string): string | undefined;
  /** 200 is a rewrite. */
  status: number;
  /** It applies even where a file exists. */
  forced: boolean;
}

export interface HostRules {
  rules: HostRule[];
  cleanUrls?: boolean;
  trailingSlash?: boolean;
}

function rule(pattern: RegExp, names: string[], to: string): HostRule['match'] {
  return (pathname) => {
    const found = pattern.exec(pathname);
    if (!found) return undefined;
    return to.replace(/:([a-z_]\w*)[*+]?|\$(\d)/gi, (whole, name?: string, number?: string) => {
      const index = name === undefined ? Number(number) : names.indexOf(name) + 1;
      return index > 0 ? (found[index] ?? '') : whole;
    });
  };
}

/** The `_redirects` file of Netlify and Cloudflare Pages. Rules with conditions are left out. */
export function parseRedirectsFile(text: string): HostRule[] {
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const fields = /^(\/\S*)\s+((?:\/|https?:)\S*)(?:\s+(\d{3})(!)?)?(?:\s+#.*)?$/.exec(
      line.trim(),
    );
    const [, from, to, status = '301', forced] = fields ?? [];
    if (!from || !to) return [];
    const names: string[] = [];
    const source = from
      .replace(/[^\x21-\x7e]+/g, (wide) => encodeURI(wide))
      .replace(/\/$/, '')
      .replace(/\/?\*$|:[a-z_]\w*|[^\w/]/gi, (part) => {
        if (part.length === 1 && !(part === '*' && from.endsWith('*'))) return `\\${part}`;
        names.push(part.endsWith('*') ? 'splat' : part.slice(1));
        return part === '/*' ? '(?:/(.*))?' : part === '*' ? '(.*)' : '([^/]+)';
      });
    const match = rule(new RegExp(`^${source}/?$`), names, to);
    return [{ match, status: Number(status), forced: forced !== undefined }];
  });
}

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

/** Rules that wait for a header, cookie or host (`has`) are left out. */
export function parseVercelConfig(text: string, file: string): HostRules {
  const read = (written: VercelRule, status: number): HostRule[] => {
    if (written.has) return [];
    if (typeof written.destination !== 'string') throw new Error('a rule has no destination');
    const keys: Key[] = [];
    const pattern = pathToRegexp(written.source, keys, { sensitive: true });
    const names = keys.map((key) => String(key.name));
    return [{ match: rule(pattern, names, written.destination), status, forced: status !== 200 }];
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
