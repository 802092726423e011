import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces } from '../../src/util/json-pieces.js';

test('the pieces join to what JSON.stringify gives', () => {
  const longList = fc.nat(700).map((length) => Array.from({ length }, (_, index) => ({ index })));
  const objects = fc.dictionary(
    fc.string(),
    fc.oneof(fc.jsonValue(), longList, fc.constant(undefined)),
  );
  fc.assert(
    fc.property(objects, fc.constantFrom(0, 2), (object, indent) => {
      expect([...jsonPieces(object, indent)].join('')).toBe(JSON.stringify(object, null, indent));
    }),
    { seed: 6, numRuns: 300 },
  );
});
