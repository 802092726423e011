import type { Move, RedirectSyntax } from '../../url/redirect-syntax.js';
import { isOnSite } from '../../url/ref.js';

// Redirect snippets for pages that moved.

const MAX_LINES = 8;

/** `move` has paths below the site's root. `base` is that root's path, and ends in a slash. */
export function withBasePath(move: Move, { addsBasePath }: RedirectSyntax, base: string): Move {
  const add = (ref: string): string => (isOnSite(ref) ? base + ref.slice(1) : ref);
  return {
    ...move,
    from: addsBasePath ? move.from : add(move.from),
    to: addsBasePath === 'both' ? move.to : add(move.to),
  };
}

export function writeRedirects(
  moves: Move[],
  writer: RedirectSyntax,
  base: string,
): { place: string; snippet: string } | undefined {
  // None of the redirect syntaxes can match a query string.
  const usable = moves.filter(({ from }) => !from.includes('?'));
  if (usable.length === 0) return undefined;
  const lines = usable
    .slice(0, MAX_LINES)
    .map((move) => writer.write(withBasePath(move, writer, base)));
  const truncationNote =
    usable.length > MAX_LINES
      ? `; these are the first ${MAX_LINES}, and report.json has the rest`
      : '';
  return {
    place: writer.place + truncationNote,
    snippet: lines.join(writer.commas ? ',\n' : '\n'),
  };
}

/** Returns a single folder rename that covers all these moves, if there is one. */
export function folderMove(moves: Move[]): Move | undefined {
  const [first] = moves;
  if (!first || moves.length < 3) return undefined;
  const [from, to] = [first.from.split('/'), first.to.split('/')];
  while (from.length > 1 && to.length > 1 && from.at(-1) === to.at(-1)) {
    from.pop();
    to.pop();
  }
  const move = { from: `${from.join('/')}/`, to: `${to.join('/')}/`, folder: true };
  const coversAll = moves.every(
    (each) =>
      each.from.startsWith(move.from) && each.to === move.to + each.from.slice(move.from.length),
  );
  // If a folder moved into its own subfolder, a folder rule would cause a redirect loop.
  return coversAll && !move.to.startsWith(move.from) ? move : undefined;
}
