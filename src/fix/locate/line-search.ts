import type { Line, SourceFile } from './source-file.js';

/** An edit of one line that is inside the diff. */
export interface LineEdit {
  line: number;
  /** That line as it is, and the lines to put in its place. */
  from: string;
  to: string[];
}

export interface Match {
  file: SourceFile;
  line: Line;
  /** A stronger match wins over a weaker one. Two of the same strength are ambiguous. */
  strength: number;
  repair?: LineEdit;
  /** It counts only for a page of which this is true. */
  fits?: (value: string) => boolean;
}

/** What to look for, for one finding. */
export interface LineSearch {
  /** Findings with the same key have the same matches in the files that pages share. */
  key: string;
  /** What the page had, for `Match.fits`. */
  value?: string;
  /** It is rare enough to be looked for in files that did not change. */
  distinctive?: boolean;
  /** `own`: the file is that of the finding's page. */
  search(file: SourceFile, own: boolean): Match[];
}
