// Redirects, written for the host in use.

import { percentDecode } from '../page/strings.js';

export type RedirectForm =
  'redirects-file' | 'vercel' | 'next' | 'nginx' | 'apache' | 'hugo' | 'jekyll' | 'refresh';

/** Paths from the host's root, or for `to`, a URL. With `folder`, all that lies below moves along. */
export interface Move {
  from: string;
  to: string;
  folder?: boolean;
}

interface Writer {
  /** Where the lines go. */
  place: string;
  write(move: Move): string;
  /** It can move a folder with one line. */
  folders?: true;
}

const json = JSON.stringify;
/** Characters that a pattern or a config file would take for its own. */
const plain = (path: string): string =>
  path.replace(
    /[\s"';{}$\\]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
const asPattern = (path: string): string => path.replace(/[.*+?^()[\]|]/g, '\\$&');
const asRoute = (path: string): string => path.replace(/[:*+?()]/g, '\\$&');
const routeOf = ({ from, to, folder }: Move): string[] =>
  (folder ? [`${asRoute(from)}:path*`, `${to}:path*`] : [asRoute(from), to]).map((each) =>
    json(each),
  );

const WRITERS: Record<RedirectForm, Writer> = {
  'redirects-file': {
    place: '`_redirects`',
    folders: true,
    write: ({ from, to, folder }) => (folder ? `${from}* ${to}:splat 301` : `${from} ${to} 301`),
  },
  vercel: {
    place: '`redirects` in `vercel.json`',
    folders: true,
    write: (move) => `{ "source": ${routeOf(move).join(', "destination": ')}, "permanent": true }`,
  },
  next: {
    place: '`redirects()` in `next.config.js`',
    folders: true,
    write: (move) => `{ source: ${routeOf(move).join(', destination: ')}, permanent: true }`,
  },
  nginx: {
    place: 'the nginx `server` block',
    folders: true,
    write: ({ from, to, folder }) =>
      folder
        ? `rewrite ^${asPattern(decoded(from))}(.*)$ ${plain(to)}$1 permanent;`
        : `location = ${decoded(from)} { return 301 ${plain(to)}; }`,
  },
  apache: {
    place: '`.htaccess`',
    folders: true,
    write: ({ from, to, folder }) =>
      folder
        ? `Redirect 301 ${decoded(from)} ${plain(to)}`
        : `RedirectMatch 301 ^${asPattern(decoded(from))}$ ${plain(to)}`,
  },
  hugo: {
    place: 'the new page’s front matter',
    write: ({ from, to }) => `aliases: [${json(from)}] # in ${to}`,
  },
  jekyll: {
    place: 'the new page’s front matter, for jekyll-redirect-from',
    write: ({ from, to }) => `redirect_from: ${json(from)} # in ${to}`,
  },
  refresh: {
    place: 'a page left at the old path',
    write: ({ from, to }) =>
      `<meta http-equiv="refresh" content="0; url=${plain(to).replaceAll('&', '&amp;')}"> <!-- in ${from} -->`,
  },
};

/** Servers match the decoded path. */
function decoded(path: string): string {
  return plain(percentDecode(path));
}

const MAX_LINES = 8;

export function writeRedirects(
  moves: Move[],
  form: RedirectForm,
): { place: string; snippet: string } | undefined {
  const writer = WRITERS[form];
  // None of these forms matches a query.
  const usable = moves.filter(({ from }) => !from.includes('?'));
  if (usable.length === 0) return undefined;
  const whole = writer.folders && folderMove(usable);
  const lines = (whole ? [whole] : usable.slice(0, MAX_LINES)).map((move) => writer.write(move));
  const cut =
    !whole && usable.length > MAX_LINES
      ? `; these are the first ${MAX_LINES}, and report.json has the rest`
      : '';
  return {
    place: writer.place + cut,
    snippet: lines.join(form === 'vercel' || form === 'next' ? ',\n' : '\n'),
  };
}

/** The one renamed folder that explains all these moves. */
export function folderMove(moves: Move[]): Move | undefined {
  const [first] = moves;
  if (!first || moves.length < 3) return undefined;
  const [from, to] = [first.from.split('/'), first.to.split('/')];
  while (from.length > 1 && to.length > 1 && from.at(-1) === to.at(-1)) {
    from.pop();
    to.pop();
  }
  const move = { from: `${from.join('/')}/`, to: `${to.join('/')}/`, folder: true };
  const explains = moves.every(
    (each) =>
      each.from.startsWith(move.from) && each.to === move.to + each.from.slice(move.from.length),
  );
  // A folder moved into itself would redirect for ever.
  return explains && !move.to.startsWith(move.from) ? move : undefined;
}
