// Reads one JSON-LD block.

/** Real data is about a dozen levels deep. This limit makes recursion safe in the other code. */
export const MAX_DEPTH = 100;

export type JsonObject = Record<string, unknown>;

export interface JsonLdError {
  kind: 'syntax' | 'depth' | 'shape' | 'context';
  /** Completes the sentence "JSON-LD …". */
  message: string;
  /** The text around the error. */
  near?: string;
}

export interface Block {
  text: string;
  /** The top-level objects that use schema.org, including the objects in `@graph`. */
  roots: JsonObject[];
  fault?: JsonLdError;
}

const SCHEMA_PREFIX = /^(?:https?:\/\/(?:www\.)?schema\.org\/|schema:)/;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Converts a single value or nested arrays to a flat list. */
export function listed(value: unknown): unknown[] {
  return Array.isArray(value) ? value.flat(MAX_DEPTH) : [value];
}

/** Removes the prefix, so `https://schema.org/Product` and `schema:Product` become `Product`. */
export function term(name: string): string {
  return name.replace(SCHEMA_PREFIX, '');
}

export function typesOf(object: JsonObject): string[] {
  return listed(object['@type'] ?? object.type).flatMap((type) =>
    typeof type === 'string' && type ? term(type) : [],
  );
}

export function readBlock(text: string): Block {
  const rejected = (fault: JsonLdError): Block => ({ text, roots: [], fault });
  const json = unwrapped(text);
  if (!json) return { text, roots: [] };
  let data: unknown;
  try {
    data = parseLeniently(json);
  } catch (error) {
    return rejected(syntaxFault(json, error));
  }
  if (isDeeperThan(data, MAX_DEPTH))
    return rejected({
      kind: 'depth',
      message: `is nested over ${MAX_DEPTH} levels deep, and was not read`,
    });
  if (typeof data === 'string')
    return rejected({ kind: 'shape', message: 'is a string, not an object' });

  const block: Block = { text, roots: [] };
  const gather = (value: unknown, inherited: unknown): void => {
    for (const object of listed(value).filter(isObject)) {
      const context = object['@context']
        ? /schema\.org/i.test(JSON.stringify(object['@context']))
        : inherited;
      const hasSchemaPrefix = listed(object['@type']).some(
        (type) => typeof type === 'string' && SCHEMA_PREFIX.test(type),
      );
      if (context || hasSchemaPrefix) block.roots.push(object);
      else if (context === undefined && object['@type'])
        block.fault = { kind: 'context', message: 'has no `@context`' };
      gather(object['@graph'], context);
    }
  };
  gather(data, undefined);
  return block;
}

/** Removes the comment or CDATA markers that older templates put around a script. */
function unwrapped(text: string): string {
  const start = /^(?:(?:\/[/*] ?)?<!\[CDATA\[(?: ?\*\/)?|<!--)/.exec(text)?.[0];
  if (!start) return text.trim();
  const end = /(?:(?:\/[/*] ?)?\]\]>(?: ?\*\/)?|(?:\/\/ ?)?-->)$/.exec(text)?.[0] ?? '';
  return text.slice(start.length, text.length - end.length).trim();
}

/**
 * A line break inside a string is invalid JSON. It is allowed here, because there is no evidence
 * that search engines reject it.
 */
function parseLeniently(json: string): unknown {
  return JSON.parse(json.replace(/[\t\n\r]/g, ' '));
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((each) => isDeeperThan(each, levels - 1));
}

/**
 * Describes a syntax error with our own message, because Node's messages differ between versions.
 */
function syntaxFault(json: string, error: unknown): JsonLdError {
  const around = (at: number): string =>
    json.slice(Math.max(0, at - 30), at + 30).replace(/\s+/g, ' ');
  if (/^[[{\s]{1,80}&(?:quot|#34|#x22);/.test(json))
    return { kind: 'syntax', message: 'is HTML-escaped', near: around(0) };
  const position = /at position (\d+)/.exec(String(error))?.[1];
  const near = position === undefined ? undefined : around(Number(position));
  const comma = withoutStrings(json).search(/,\s*[}\]]/);
  return comma >= 0 && (position === undefined || Number(position) >= comma)
    ? { kind: 'syntax', message: 'has a trailing comma', near: around(comma) }
    : { kind: 'syntax', message: 'is not valid JSON', near };
}

/** Replaces each string with underscores of the same length, so that positions do not change. */
function withoutStrings(json: string): string {
  return json.replace(/\\[^]/g, '__').replace(/"[^"]*"?/g, (string) => '_'.repeat(string.length));
}
