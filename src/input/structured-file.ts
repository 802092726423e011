import { evaluate, parse as parseJsonTree, type ValueNode } from '@humanwhocodes/momoa';
import { parse as parseToml, TomlError } from 'smol-toml';
import type * as z from 'zod';
import { AuditError, messageOf } from '../util/errors.js';
import { escapeRegExp } from '../util/strings.js';
import type { TextFile } from './text-file.js';

// Reads JSON and TOML files, and keeps the line of each value for messages.

export interface StructuredFile<T> {
  value: T;
  /** The line of the value at this path, or of the nearest value that contains it. */
  lineOf(...path: PropertyKey[]): number;
}

export function unreadable(file: TextFile, line: number, problem: string): AuditError {
  return new AuditError(
    `${file.name} cannot be read: line ${line}: ${problem.replace(/\.$/, '')}.`,
  );
}

/** `jsonc` allows comments and trailing commas. Throws an AuditError that names the line. */
export function readStructured<T>(
  file: TextFile,
  format: 'json' | 'jsonc' | 'toml',
  schema: z.ZodType<T>,
): StructuredFile<T> {
  const parsed = format === 'toml' ? readToml(file) : readJson(file, format);
  const result = schema.safeParse(parsed.value);
  if (result.success) return { ...parsed, value: result.data };
  const { path = [], message = '' } = result.error.issues[0] ?? {};
  const problem = message
    .replace(/^Invalid (?:input|option): /, '')
    .replace('received undefined', 'but it is missing');
  throw unreadable(file, parsed.lineOf(...path), `${path.join('.') || 'the file'}: ${problem}`);
}

function readJson(file: TextFile, mode: 'json' | 'jsonc'): StructuredFile<unknown> {
  try {
    const { body } = parseJsonTree(file.text, { mode, allowTrailingCommas: mode === 'jsonc' });
    return { value: evaluate(body), lineOf: (...path) => nodeAt(body, path).loc.start.line };
  } catch (error) {
    const { line = 1 } = error as { line?: number };
    throw unreadable(file, line, plainWords(messageOf(error)));
  }
}

const TOKENS: Record<string, string> = {
  LBrace: '{',
  RBrace: '}',
  LBracket: '[',
  RBracket: ']',
  Comma: ',',
  Colon: ':',
};

/** The parser names a token by its type, such as `RBrace`. */
function plainWords(message: string): string {
  const type = /^Unexpected token (\w+)/.exec(message)?.[1];
  if (!type) return message.replace(/ \(\d+:\d+\)$/, '');
  return `unexpected ${TOKENS[type] ? `"${TOKENS[type]}"` : type.toLowerCase()}; check the commas before it`;
}

function nodeAt(node: ValueNode, [key, ...rest]: PropertyKey[]): ValueNode {
  const child =
    node.type === 'Array'
      ? node.elements[Number(key)]
      : node.type === 'Object' &&
        node.members.findLast(({ name }) => name.type === 'String' && name.value === key);
  return child ? nodeAt(child.value, rest) : node;
}

function readToml(file: TextFile): StructuredFile<unknown> {
  try {
    return { value: parseToml(file.text), lineOf: (...path) => lineInToml(file.text, path) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [problem = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
    throw unreadable(file, error.line, problem);
  }
}

/** The TOML parser keeps no positions, so this searches the text for each key in turn. */
function lineInToml(text: string, path: PropertyKey[]): number {
  const lines = text.split('\n');
  let at = 0;
  path.forEach((key, depth) => {
    if (typeof key !== 'string') return;
    const index = path[depth + 1];
    const pattern = new RegExp(`^\\s*(?:\\[+\\s*(?:\\w+\\.)*)?"?${escapeRegExp(key)}"?\\s*[\\]=]`);
    const found = lines.flatMap((line, number) =>
      number >= at && pattern.test(line) ? number : [],
    );
    const next = found[typeof index === 'number' ? index : 0] ?? at;
    // A key that an item lacks must not be found in the next item.
    const isInLaterItem =
      depth > 0 && lines.slice(at + 1, next).some((line) => /^\s*\[\[/.test(line));
    if (!isInLaterItem) at = next;
  });
  return at + 1;
}
