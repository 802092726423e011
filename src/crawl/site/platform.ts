import { header, type Headers } from '../../page/headers.js';

/** What serves a site, from its response's headers. It decides how a redirect is written. */
export function platformOf(headers: Headers): string | undefined {
  if (headers['x-vercel-id']) return 'vercel';
  if (headers['x-nf-request-id']) return 'netlify';
  const server = header(headers, 'server')?.toLowerCase() ?? '';
  if (server === 'github.com') return 'github-pages';
  return /^(?:vercel|netlify|cloudflare|nginx|apache)/.exec(server)?.[0];
}
