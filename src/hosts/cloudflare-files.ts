import { fileNameOf, NOT_FOUND, redirect, type Route } from './routing.js';

// Cloudflare gives each HTML file one URL, and redirects its other spellings there.

/** `path` is percent-encoded. */
export type FileServer = (path: string, query: string) => Route;

type UrlStyle = 'auto-trailing-slash' | 'force-trailing-slash' | 'drop-trailing-slash' | 'none';

const RULE_FILES = /^\/(?:_redirects|_headers|_routes\.json|_worker\.js(?:\/.*)?)$/;

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

export function servePages(files: ReadonlySet<string>): FileServer {
  const has = (name: string): boolean => files.has(name) && !RULE_FILES.test(name);
  return (encoded, query) => {
    const path = fileNameOf(encoded);
    const moveTo = (to: string): Route => redirect(308, encodePath(to) + query);
    const stem = path.replace(/\/$|\.html$/, '');
    const file = path.endsWith('/') ? `${path}index.html` : has(path) ? path : `${path}.html`;
    const isIndex =
      /\/index(?:\.html|\/)?$/.test(path) &&
      (path.endsWith('/') ? !has(file) : has(path) === path.endsWith('.html'));
    if (isIndex) return moveTo(stem.slice(0, -'index'.length));
    if (has(file))
      return file === path && stem !== path && !has(stem) ? moveTo(stem) : { status: 200, file };
    if (path.endsWith('/') ? has(`${stem}.html`) : has(`${path}/index.html`))
      return moveTo(path.endsWith('/') ? stem : `${path}/`);

    // Pages treats a site with no 404.html as a single-page app.
    const folders = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
    const hasErrorPage = folders.some((folder) => has(`${folder}/404.html`));
    return !hasErrorPage && has('/index.html') ? { status: 200, file: '/index.html' } : NOT_FOUND;
  };
}

export function serveWorkers(
  files: ReadonlySet<string>,
  style: UrlStyle = 'auto-trailing-slash',
  notFound = 'none',
): FileServer {
  const has = (name: string): boolean => files.has(name) && !RULE_FILES.test(name);

  /** The file whose own URL this is. */
  const fileAt = (path: string): string | undefined => {
    if (style === 'none') return has(path) ? path : undefined;
    if (/\/index$/.test(path) && !has(path)) return undefined;
    const stem = path.replace(/\/$/, '');
    const [page, index] = [`${stem}.html`, `${stem}/index.html`];
    const exact = path.endsWith('.html') ? [] : [path];
    const withSlash = {
      'auto-trailing-slash': [index],
      'force-trailing-slash': [index, page],
      'drop-trailing-slash': path === '/' ? [index] : [],
    };
    const without = {
      'auto-trailing-slash': [page],
      'force-trailing-slash': [],
      'drop-trailing-slash': [page, index],
    };
    const names = path === stem ? [...exact, ...without[style]] : withSlash[style];
    return names.find((name) => has(name) && !(name === page && stem.endsWith('/index')));
  };

  return (encoded, query) => {
    const path = fileNameOf(encoded);
    const moveTo = (to: string): Route => redirect(307, encodePath(to) + query);
    const send = (file: string): Route =>
      encodePath(path) === encoded ? { status: 200, file } : moveTo(path);
    const own = fileAt(path);
    if (own) return send(own);

    const stem = path.replace(/\/index(?:\.html)?$|\.html$|\/$/, '');
    const spellings = (path.endsWith('/index') ? [`${stem}/`, stem] : [stem, `${stem}/`]).filter(
      (each) => each && fileAt(each)?.endsWith('.html'),
    );
    // A file that exists is redirected only to a URL that serves this same file.
    const better = spellings.find((each) => !has(path) || fileAt(each) === path);
    if (style !== 'none' && better) return moveTo(better);
    if (has(path)) return send(path);
    return notFound === 'single-page-application' && has('/index.html')
      ? send('/index.html')
      : NOT_FOUND;
  };
}
