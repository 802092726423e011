import parseDiff from 'parse-diff';

export interface DiffLine {
  kind: 'added' | 'removed' | 'kept';
  text: string;
  /** The line number in the new file. For a removed line, it is the line that took its place. */
  line: number;
}

export interface ChangedFile {
  /** The path from the repository root, with forward slashes. */
  path: string;
  /** The old path, if the file was deleted or renamed. */
  oldPath?: string;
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

/** Represents a file as a diff in which every line was added. */
export function wholeFile(path: string, content: string): ChangedFile {
  const lines = content.split(/\r?\n/);
  return { path, hunks: [lines.map((text, index) => ({ kind: 'added', text, line: index + 1 }))] };
}
