const BATCH = 200;

/**
 * Writes an object as JSON in pieces, so that a large site is never in memory as one string. Its
 * lists may be any iterable. The library `@discoveryjs/json-ext` does the same job, but it made
 * `npm run bench -- manual` 5% slower.
 */
export function* jsonPieces(object: object, indent = 0): Generator<string> {
  // Each piece is cut out of the JSON of a wrapper object, so it has the right indentation.
  const tail = indent > 0 ? `\n${' '.repeat(indent)}]\n}` : ']}';
  const closing = indent > 0 ? '\n}' : '}';
  let opening = '{';
  for (const [key, value] of Object.entries(object) as [string, unknown][]) {
    if (value === undefined) continue;
    const wrap = (inner: unknown): string => JSON.stringify({ [key]: inner }, null, indent);
    const headLength = wrap([]).length - closing.length - 1;
    let started = false;
    for (const batch of isList(value) ? batchesOf(value) : []) {
      const text = wrap(batch).slice(0, -tail.length);
      yield started ? `,${text.slice(headLength)}` : opening + text.slice(1);
      started = true;
    }
    yield started
      ? tail.slice(0, -closing.length)
      : opening + wrap(isList(value) ? [] : value).slice(1, -closing.length);
    opening = ',';
  }
  yield opening === '{' ? '{}' : closing;
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function* batchesOf(items: Iterable<unknown>): Generator<unknown[]> {
  let batch: unknown[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
