import { structuredPatch } from 'diff';
import type { FileChange } from './checkout.js';

/** Git reads a name with unusual characters only in quotes, with each such byte in octal. */
function quoted(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  const bytes = Buffer.from(name).toString('latin1');
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

/**
 * A patch for `git apply`. `prefix` is the source folder's path in the repository. Each byte is
 * handled as one character, so that every encoding and line ending passes through unchanged.
 */
export function patchOf(changes: FileChange[], prefix: string): Buffer {
  const lines = changes.flatMap(({ path, before, after }) => {
    const [a, b] = [quoted(`a/${prefix}${path}`), quoted(`b/${prefix}${path}`)];
    const [old = '', current = ''] = [before, after].map((bytes) => bytes?.toString('latin1'));
    const range = (start: number, length: number): string =>
      `${length === 0 ? start - 1 : start},${length}`;
    return [
      `diff --git ${a} ${b}`,
      ...(before ? [] : ['new file mode 100644']),
      ...(after ? [] : ['deleted file mode 100644']),
      `--- ${before ? a : '/dev/null'}`,
      `+++ ${after ? b : '/dev/null'}`,
      ...structuredPatch('', '', old, current, '', '', { context: 3 }).hunks.flatMap((hunk) => [
        `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
        ...hunk.lines,
      ]),
    ];
  });
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}
