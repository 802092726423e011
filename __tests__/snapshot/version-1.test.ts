// The fixture is what format 1 stored of examples/before. It is never made again.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import { decodeSnapshot, encodeSnapshot } from '../../src/snapshot/codec.js';
import { diffOf, NO_DIFF, regressions } from '../support/findings.js';

const baseline = join(import.meta.dirname, 'fixtures/version-1.json.gz');
const unpacked = (bytes: Buffer) => JSON.parse(String(gunzipSync(bytes)));

test('a version 1 snapshot opens whole', async () => {
  const bytes = readFileSync(baseline);
  const { version, ...facts } = unpacked(bytes);
  expect(version).toBe(1);
  expect(unpacked(await encodeSnapshot(decodeSnapshot(bytes, 'it')))).toMatchObject(facts);
});

test('it still serves as a baseline', async () => {
  expect(diffOf(await audit({ directory: 'examples/before', baseline }))).toEqual(NO_DIFF);
  expect(regressions(await audit({ directory: 'examples/after', baseline }))).toEqual([
    'link-broken /',
    'noindex /delivery/',
    'description-missing /guides/basil/',
    'description-missing /guides/beans/',
    'description-missing /guides/tomatoes/',
    'sitemap-url-noindex /delivery/',
    'image-alt-missing /seeds/',
  ]);
});
