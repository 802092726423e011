import { dirname } from 'node:path';
import { isMap, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';
import type { ErrorCode } from 'yaml';
import type { Options } from '../types/options.js';
import { AuditError } from '../util/errors.js';
import type { ConfigText } from './config-file.js';
import { dotted, validateOptions } from './validate-options.js';

// These replace the YAML parser's messages, which quote the file and so could reveal secrets.
const SYNTAX_ERRORS: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'it is indented with a tab; use spaces',
  DUPLICATE_KEY: 'it repeats a key',
  BAD_INDENT: 'its indentation is wrong, or a bracket is not closed',
  MISSING_CHAR: 'a quote, comma, colon or bracket is missing',
  BLOCK_AS_IMPLICIT_KEY: 'its indentation is wrong, or a value that contains ": " needs quotes',
  MULTILINE_IMPLICIT_KEY: 'a key lacks its colon and space',
  BAD_DQ_ESCAPE: 'a backslash in double quotes must be doubled',
  MULTIPLE_DOCS: 'a second document starts here',
};
const NEEDS_QUOTES = 'a value that starts with a symbol such as *, ! or @ needs quotes';

/** Parses a YAML or JSON config file. The YAML parser reads both formats. */
export function parseConfig({ path, text }: ConfigText): Partial<Options> {
  const lineCounter = new LineCounter();
  // Tolerate old Mac line endings, no-break spaces in text copied from a web page, and `//` comment
  // lines in JSON.
  const source = text
    .replace(/\r\n?/g, '\n')
    .replace(/(?<=^[ \u00A0]*|[:-][ \u00A0]*)\u00A0/gm, ' ')
    .replace(/^[ \t]*\/\/.*/gm, (line) => (path.endsWith('.json') ? '' : line));
  const document = parseDocument(source, { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number): string => `${path}:${lineCounter.linePos(offset).line}`;

  const syntaxError = document.errors[0] ?? document.warnings[0];
  if (syntaxError) {
    const why = SYNTAX_ERRORS[syntaxError.code] ?? `its syntax is wrong; ${NEEDS_QUOTES}`;
    throw new AuditError(`${at(syntaxError.pos[0])}: this line cannot be read, as ${why}.`);
  }
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch {
    const alias = /(?<=[:,[-]\s*)\*/.exec(source)?.index ?? 0;
    throw new AuditError(`${at(alias)}: an alias cannot be resolved; ${NEEDS_QUOTES}.`);
  }
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new AuditError(`${at(0)}: the config must be a mapping, such as "fail-on: warning".`);
  }
  const entries = Object.entries(data).filter(([key]) => key !== '$schema');
  return validateOptions(Object.fromEntries(entries), {
    folder: dirname(path),
    spelling: 'name',
    describe: (keys) => `${at(offsetOf(document.contents, keys))}: the key ${dotted(keys)}`,
  });
}

/** The position in the file of the deepest key in `keys` that exists. */
function offsetOf(root: unknown, keys: readonly PropertyKey[]): number {
  let node = root;
  let offset = 0;
  for (const key of keys) {
    let written: unknown;
    if (isMap(node)) {
      const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
      [written, node] = [pair?.key, pair?.value];
    } else if (isSeq(node) && typeof key === 'number') {
      written = node = node.items[key];
    }
    offset = (written as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}
