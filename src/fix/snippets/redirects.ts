import type { Move, RedirectSyntax } from '../../url/redirect-syntax.js';

// Redirect snippets for pages that moved.

const MAX_LINES = 8;

export function writeRedirects(
  moves: Move[],
  writer: RedirectSyntax,
): { place: string; snippet: string } | undefined {
  // No syntax here can match a query.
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
    snippet: lines.join(writer.commas ? ',\n' : '\n'),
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
