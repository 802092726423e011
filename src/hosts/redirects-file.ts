import type { RedirectSyntax } from '../url/redirect-syntax.js';
import { matcherOf, type RoutingRule } from './routing.js';

/**
 * Parses the `_redirects` file of Netlify and Cloudflare Pages. Rules with conditions are skipped.
 */
export function parseRedirectsFile(text: string): RoutingRule[] {
  return text.split(/\r\n?|\n/).flatMap((line) => {
    const fields = /^(\/\S*)\s+((?:\/|https?:)\S*)(?:\s+(\d{3})(!)?)?(?:\s+#.*)?$/.exec(
      line.trim(),
    );
    const [, from, to, status = '301', forced] = fields ?? [];
    if (!from || !to) return [];
    const names: string[] = [];
    const source = from
      .replace(/[^\x21-\x7e]+/g, (nonAscii) => encodeURI(nonAscii))
      .replace(/\/$/, '')
      .replace(/\/?\*$|:[a-z_]\w*|[^\w/]/gi, (part) => {
        if (part.length === 1 && !(part === '*' && from.endsWith('*'))) return `\\${part}`;
        names.push(part.endsWith('*') ? 'splat' : part.slice(1));
        return part === '/*' ? '(?:/(.*))?' : part === '*' ? '(.*)' : '([^/]+)';
      });
    const match = matcherOf(new RegExp(`^${source}/?$`), names, to);
    return [{ match, status: Number(status), forced: forced !== undefined }];
  });
}

export const redirectsFileSyntax: RedirectSyntax = {
  place: '`_redirects`',
  folders: true,
  write: ({ from, to, folder }) => (folder ? `${from}* ${to}:splat 301` : `${from} ${to} 301`),
};
