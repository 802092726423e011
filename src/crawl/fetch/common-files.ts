import type { StaticFiles } from '../../hosts/netlify-routing.js';
import { fileNameOf, redirect } from '../../hosts/routing.js';

/**
 * Serves files as most static hosts do, for a directory whose host is not known. `canonicalOf`
 * reads a page's canonical.
 */
export function commonFiles(
  files: ReadonlySet<string>,
  canonicalOf: (file: string) => Promise<string | undefined>,
): StaticFiles {
  return {
    fileAt(encoded) {
      const path = fileNameOf(encoded);
      const stem = path.replace(/\/$/, '');
      const indexes = [`${stem}/index.html`, `${stem}/index.htm`];
      const names =
        path === stem ? [path, `${stem}.html`, ...indexes] : [...indexes, `${stem}.html`];
      return names.find((name) => files.has(name));
    },
    async serve({ path, query }, file) {
      const isIndex = /\/index\.html?$/.test(file);
      const isUsual =
        !/\.html?$/.test(file) || /\.html?$/.test(path) || isIndex === path.endsWith('/');
      // Hosts differ on trailing slashes. The page's canonical shows which form the site expects.
      if (isUsual || (await canonicalOf(file))?.endsWith(path)) return { status: 200, file };
      return redirect(301, (isIndex ? `${path}/` : path.replace(/\/$/, '')) + query);
    },
  };
}
