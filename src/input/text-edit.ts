// Adds lines to a config file, in that file's own line endings and indentation.

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function prependLines(text: string, lines: string[]): string {
  return lines.map((line) => line + lineEndOf(text)).join('') + text;
}

/**
 * Adds items to the start of the JSON or JavaScript list or object whose opening bracket ends a
 * match of `opening`. In an item, each tab is one level of indentation. Returns undefined unless
 * the pattern matches exactly once outside of comments.
 */
export function addItems(text: string, opening: RegExp, items: string[]): string | undefined {
  const code = text.replace(/(?<=^|\s)(?:\/\/.*|\/\*[^]*?\*\/)/g, (comment) =>
    comment.replace(/[^\n]/g, ' '),
  );
  const [found, second] = code.matchAll(new RegExp(opening, 'g'));
  if (!found || second) return undefined;
  const at = found.index + found[0].length;
  const end = lineEndOf(text);
  const unit = /^[ \t]+(?=[^\s*])/m.exec(code.replace(/^ +$/gm, ''))?.[0] ?? '  ';
  const outer = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', at - 1) + 1))?.[0] ?? '';
  const lines = items
    .join(',\n')
    .split('\n')
    .map((line) => end + outer + unit + line.replaceAll('\t', unit));
  const rest = text.slice(at);
  const isEmpty = /^\s*[\]}]/.test(rest);
  const separator = isEmpty
    ? /^[ \t]*[\]}]/.test(rest)
      ? end + outer
      : ''
    : /^[ \t]*[\r\n]/.test(rest)
      ? ','
      : `,${end}${outer}${unit}`;
  return text.slice(0, at) + lines.join('') + separator + rest;
}

/** Joins items for use inside another item, `depth` levels further in. */
export function nested(items: string[], depth = 1): string {
  return items.map((item) => '\t'.repeat(depth) + item).join(',\n');
}

/** Adds a setting to a page's YAML or TOML front matter. Undefined if it already has that key. */
export function addFrontMatter(text: string, key: string, json: string): string | undefined {
  const [start, fence, end] = /^(---|\+\+\+)[ \t]*(\r?\n)/.exec(text) ?? [];
  const close = start ? text.indexOf(`\n${fence}`, start.length - 1) : -1;
  if (!start || close < 0 || new RegExp(`^${key}\\s*[:=]`, 'im').test(text.slice(0, close)))
    return undefined;
  return `${start}${key}${fence === '---' ? ':' : ' ='} ${json}${end}${text.slice(start.length)}`;
}
