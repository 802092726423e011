import parseDiff from 'parse-diff';

export interface DiffLine {
  kind: 'added' | 'removed' | 'kept';
  text: string;
  /** In the new file. For a removed line, the line that now stands in its place. */
  line: number;
}

export interface ChangedFile {
  /** From the repository's root, with forward slashes. */
  path: string;
  /** The path that it no longer has, if it was deleted or renamed. */
  vacated?: string;
  hunks: DiffLine[][];
}

/** The hunks of one file's unified diff, with or without its header. */
export function hunksOf(patch: string): DiffLine[][] {
  return (parseDiff(patch)[0]?.chunks ?? []).map(({ changes, newStart, newLines }) => {
    const last = Math.max(1, newStart + newLines - 1);
    let next = newStart;
    return changes
      .filter(({ content }) => !content.startsWith('\\'))
      .map(({ type, content }): DiffLine => {
        const text = content.slice(1).replace(/\r$/, '');
        if (type === 'del')
          return { kind: 'removed', text, line: Math.max(1, Math.min(next, last)) };
        return { kind: type === 'add' ? 'added' : 'kept', text, line: next++ };
      });
  });
}

/** A file as if all of it had just been written. */
export function wholeFile(path: string, content: string): ChangedFile {
  const lines = content.split(/\r?\n/);
  return { path, hunks: [lines.map((text, index) => ({ kind: 'added', text, line: index + 1 }))] };
}
